#include "typing/analysis/repair/gate.h"

#include <string.h>

enum { WORK_PER_PASS = 1500, WORK_PER_TOKEN = 55, LONGEST_OVERRUN = 10 };

/* From the item before the first edit to the keyword that starts the one after the last edit, and
 * after a syntax error that is aimed at. */
static Stretch window_of(const Gate *gate, const Candidate *candidate) {
    const Manuscript *manuscript = candidate->manuscript;
    const Fault *target = gate->workshop->target;
    uint32_t horizon = candidate->last_change->span.end;
    if (target->is_of_syntax && target->place.source == manuscript->source &&
        target->place.span.end > horizon) {
        horizon = target->place.span.end;
    }
    const Piece *last = manuscript_find(manuscript, horizon);
    while (last < manuscript->end && (!last->item_end || last->span.start <= horizon)) {
        last++;
    }
    const Piece *first = manuscript_find(manuscript, candidate->changes->span.start);
    return (Stretch){first->item, last};
}

static Span span_of(const Candidate *candidate, Stretch window) {
    Span span = stretch_span(window);
    return (Span){window.first == candidate->manuscript->first ? 0 : span.start, span.end};
}

static void write_window(Buffer *out, const Source *source, Span window,
                         const Replacements *edits) {
    buffer_truncate(out, 0);
    replacements_apply(edits->items, edits->count, (Place){source, window}, out);
}

/* FNV-1a, over all but the white space that separates nothing. */
static bool is_new(Gate *gate, Stretch window) {
    uint64_t digest = UINT64_C(14695981039346656037);
    char last = ' ';
    bool is_after_space = false;
    for (const char *at = buffer_text(&gate->text); *at; at++) {
        if (*at == ' ' || *at == '\n') {
            is_after_space = true;
            continue;
        }
        bool is_apart = is_after_space && characters_join(last, *at);
        digest = (digest ^ (unsigned char)*at ^ (is_apart ? 0x100U : 0)) * UINT64_C(1099511628211);
        last = *at;
        is_after_space = false;
    }
    // NOLINTNEXTLINE(performance-no-int-to-ptr): a table's keys are pointers.
    const void *key = (const void *)(uintptr_t)digest;
    bool was_seen = table_get(&gate->seen, window.first, key);
    table_put(&gate->seen, window.first, key, gate);
    return !was_seen;
}

static bool is_other_syntax_error(const Workshop *workshop, const Source *source, uint32_t offset) {
    for (size_t i = 0; i < workshop->faults.count; i++) {
        const Fault *fault = &workshop->faults.items[i];
        if (fault->is_of_syntax && !fault->is_target && fault->place.source == source &&
            fault->place.span.start == offset) {
            return true;
        }
    }
    return false;
}

/* Parses the gate's text. The halt's offsets are those of the edited file. */
static Halt parse(Gate *gate, const Manuscript *manuscript, Stretch window, uint32_t start) {
    Source text = {manuscript->source->path, buffer_text(&gate->text), (uint32_t)gate->text.length,
                   false};
    Halt halt = parse_to_first_mistake(manuscript->names, &text, manuscript->grammar);
    const Piece *reached =
        halt.is_found ? manuscript_find(manuscript, start + halt.token.span.end) : window.last;
    gate->workshop->work += WORK_PER_TOKEN * (Work)(reached - window.first);
    bool is_cut = halt.token.kind == TOKEN_END_OF_FILE && window.last < manuscript->end;
    bool leaves_block = halt.is_between_declarations && window.first->is_nested &&
                        (halt.token.kind == TOKEN_END || halt.token.kind == TOKEN_IN);
    halt.is_found &= !is_cut && !leaves_block;
    halt.shown += start;
    halt.token.span = span_shift(halt.token.span, start);
    return halt;
}

/* The manuscript's fixities are a guess, under which sound text might not parse. */
static bool is_misleading(Gate *gate, const Candidate *candidate, Stretch window) {
    static const Replacements NONE = {0};
    static char yes;
    static char no;
    void *known = table_get(&gate->misleading, window.first, window.last);
    if (!known && !gate->workshop->target->is_of_syntax) {
        Span span = span_of(candidate, window);
        write_window(&gate->text, candidate->manuscript->source, span, &NONE);
        known = parse(gate, candidate->manuscript, window, span.start).is_found ? &yes : &no;
        table_put(&gate->misleading, window.first, window.last, known);
    }
    return known == &yes;
}

Passage gate_pass(Gate *gate, const Candidate *candidate, const Replacements *edits,
                  Span *obstacle) {
    const Source *source = candidate->manuscript->source;
    Stretch window = window_of(gate, candidate);
    Span span = span_of(candidate, window);
    bool is_open = is_misleading(gate, candidate, window);
    write_window(&gate->text, source, span, edits);
    gate->workshop->work += WORK_PER_PASS + 2 * gate->text.length;
    if (!is_new(gate, window)) {
        return PASSAGE_BARRED;
    }
    Halt halt = is_open ? (Halt){0} : parse(gate, candidate->manuscript, window, span.start);
    uint32_t shown = offset_before_edits(edits, source, halt.shown);
    if (!halt.is_found || is_other_syntax_error(gate->workshop, source, shown)) {
        return PASSAGE_FREE;
    }
    const Piece *stop = manuscript_find(candidate->manuscript,
                                        offset_before_edits(edits, source, halt.token.span.start));
    /* The parser may get some way past a slip, as it does when `:` makes a type of what follows. */
    const Piece *first = stop - 1;
    while (stop - first < LONGEST_OVERRUN && first->span.start > candidate->subject.end &&
           (candidate->slip.is_habit || first->span.start > shown)) {
        first--;
    }
    *obstacle = span_join(first->span, stop->span);
    const Fault *target = gate->workshop->target;
    bool has_advanced =
        stop->span.start >= candidate->last_change->span.end &&
        (candidate->slip.is_habit || candidate->subject.start >= target->place.span.start ||
         !target->is_of_syntax || shown != target->place.span.start);
    return has_advanced ? PASSAGE_BARRED_LATER : PASSAGE_BARRED;
}

void gate_release(Gate *gate) {
    buffer_release(&gate->text);
    table_release(&gate->seen);
    table_release(&gate->misleading);
}
