#include "server/cli/fixing.h"

#include "server/cli/complaint.h"
#include "server/report/display.h"
#include "server/report/locator.h"
#include "server/system/source_file.h"
#include "typing/analysis/queries/place.h"
#include "typing/analysis/repair/repair.h"

#include <stdio.h>
#include <string.h>

/* Each round mends only the first few mistakes. */
enum { MOST_ROUNDS = 20 };

typedef enum Round { ROUND_IDLE, ROUND_MENDED, ROUND_FAILED } Round;

/* The diagnostic's preferred fix, if that is in the file; else NULL. */
static const Fix *preferred_fix(const Diagnostic *diagnostic, const Source *source) {
    const Fix *fix = diagnostic->fixes;
    return fix && fix->is_preferred && location_source(fix->edits->location) == source ? fix : NULL;
}

static void announce(Locator *locator, const Diagnostic *diagnostic, Buffer *log) {
    FileRange place = locator_place(locator, diagnostic->location);
    LineColumn start = locator_line_column(place.lines, place.start);
    display_append_text(log, place.path);
    buffer_format(log, ":%zu:%zu: fixed: ", start.line, start.column);
    display_append_text(log, diagnostic->message);
    buffer_append_byte(log, '\n');
}

/* Leaves `log` empty if the file has no such fix. */
static void write_mended(const Document *document, const Source *source, Buffer *text,
                         Buffer *log) {
    Replacements edits = {0};
    Locator locator = {.root = source};
    for (size_t i = 0; i < document_diagnostic_count(document); i++) {
        const Fix *fix = preferred_fix(document_diagnostic(document, i), source);
        for (const Edit *edit = fix ? fix->edits : NULL; edit; edit = edit->next) {
            replacements_add(&edits, place_of(edit->location), edit->text);
        }
        if (fix) {
            announce(&locator, document_diagnostic(document, i), log);
        }
    }
    replacements_sort(&edits);
    replacements_apply(edits.items, edits.count, (Place){source, {0, source->length}}, text);
    replacements_release(&edits);
    locator_release(&locator);
}

static Round mend_file(LoadedProgram *program, const Source *source, Buffer *root,
                       bool keeps_root) {
    bool is_root = source == document_source(program->document);
    Buffer other = {0};
    Buffer *text = is_root ? root : &other;
    Buffer log = {0};
    write_mended(program->document, source, text, &log);
    const char *failure =
        log.length && !(is_root && keeps_root)
            ? source_file_rewrite(source->path, source->text, source->length, text)
            : NULL;
    Round round = failure ? ROUND_FAILED : log.length ? ROUND_MENDED : ROUND_IDLE;
    if (failure) {
        complain("%s: not fixed: %s", source->path, failure);
        buffer_truncate(text, 0);
        buffer_append_bytes(text, source->text, source->length);
    } else if (log.length) {
        (void)fputs(buffer_text(&log), stderr);
        (void)document_invalidate(program->document, source->path);
    }
    buffer_release(&other);
    buffer_release(&log);
    return round;
}

static Round mend_files(LoadedProgram *program, bool keeps_root) {
    Document *document = program->document;
    Buffer root = {0};
    Round worst = ROUND_IDLE;
    for (size_t i = 0; i < document_path_count(document); i++) {
        const Source *source = document_find_source(document, document_path(document, i));
        Round round = source ? mend_file(program, source, &root, keeps_root) : ROUND_IDLE;
        worst = round > worst ? round : worst;
    }
    if (worst != ROUND_IDLE) {
        (void)document_analyze(document, buffer_text(&root), root.length, &program->options);
        document_repair(document, program->options.for_fixes, NULL);
    }
    buffer_release(&root);
    return worst;
}

bool fixing_apply(LoadedProgram *program, bool keeps_root) {
    Round round = ROUND_MENDED;
    for (size_t i = 0; i < MOST_ROUNDS && round == ROUND_MENDED; i++) {
        round = mend_files(program, keeps_root);
    }
    return round != ROUND_FAILED;
}
