#include "typing/core/checker.h"

#include "typing/support/limits.h"

enum { INITIAL_FUEL = LIMIT_TYPE_PARTS * FUEL_PER_PART };

/* What else takes memory or time in proportion to the size of a type or a structure. */
enum { FUEL_PER_OPENED_NAME = FUEL_PER_PART / 2, FUEL_PER_MESSAGE_BYTE = 4 };

Checker checker_create(const Foundation *foundation, CheckOptions options) {
    const Discipline *discipline = options.discipline;
    return (Checker){
        .types =
            {
                .names = foundation->names,
                .error = foundation->primitives->error_name->definition,
                .visits = foundation->visits,
                .has_imperatives =
                    discipline->has_imperative_variables || discipline->infers_imperatives,
                .infers_imperatives = discipline->infers_imperatives,
                .fuel = INITIAL_FUEL,
            },
        .primitives = foundation->primitives,
        .options = options,
        .outer = foundation->outer,
    };
}

void checker_set_dialect(Checker *checker, const Dialect *dialect) {
    checker->dialect = *dialect;
    checker->identities =
        (Identities){checker->primitives, dialect->forbidden, checker->options.defaults, {0}};
    checker->types.identities = &checker->identities;
}

void checker_allow_for(Checker *checker, const Source *source) {
    checker->types.fuel += (int64_t)source->length * LIMIT_TYPE_PARTS_PER_BYTE * FUEL_PER_PART;
}

/* Releases what one run has gathered. */
static void release_run(Checker *checker) {
    for (size_t i = 0; i < checker->owned.count; i++) {
        checked_item_destroy(checker->owned.items[i]);
    }
    checker->owned.count = 0;
#define STACK(Type, name) checker->name.count = 0;
#include "typing/core/stacks.def"
#undef STACK
    table_release(&checker->doubtful_positions);
    denotations_release(&checker->denotations);
}

void checker_restart(Checker *checker) {
    scope_restore(&checker->scope, 0);
    release_run(checker);
    checker->state = (CheckerState){0};
    checker->core_items = checker->types.trail.count = 0;
    checker->has_hit_limit = checker->has_met_caret = checker->is_cut_short = false;
    checker->types.fuel = INITIAL_FUEL;
}

void checker_release(Checker *checker) {
    release_run(checker);
#define STACK(Type, name) VECTOR_RELEASE(&checker->name);
#include "typing/core/stacks.def"
#undef STACK
    VECTOR_RELEASE(&checker->owned);
    VECTOR_RELEASE(&checker->types.trail);
    table_release(&checker->misfits);
    scope_release(&checker->scope);
    reads_release(&checker->reads);
    arena_release(&checker->scratch);
    arena_release(&checker->coverage_arena);
    arena_release(&checker->lasting);
    table_release(&checker->interned);
    withholdings_release(&checker->withholdings);
}

void checker_commit_writes(Checker *checker) {
    for (size_t i = 0; checker->keeper && checker->state.item && i < checker->types.trail.count;
         i++) {
        checker->state.item->has_settled |=
            checker->types.trail.items[i].level < checker->state.item_birth;
    }
    checker->types.trail.count = 0;
}

bool checker_doubts(const Checker *checker, const Name *name) {
    size_t position = (uintptr_t)table_get(&checker->doubtful_positions, name, NULL);
    return position && position <= checker->doubtful.count &&
           checker->doubtful.items[position - 1] == name;
}

void checker_doubt(Checker *checker, const Name *name) {
    if (!checker_doubts(checker, name)) {
        VECTOR_PUSH(&checker->doubtful, name);
        // NOLINTNEXTLINE(performance-no-int-to-ptr): a table's values are pointers.
        table_put(&checker->doubtful_positions, name, NULL, (void *)checker->doubtful.count);
    }
}

static void doubt(Checker *checker, const IdentifierList *names) {
    for (; names; names = names->next) {
        checker_doubt(checker, names->identifier.name);
    }
}

ItemFrame checker_enter_item(Checker *checker, const Item *item) {
    checker_commit_writes(checker);
    ItemFrame frame = {checker->state.item,           checker->types.arena,
                       checker->state.item_birth,     checker->facts.count,
                       checker->state.tallies.errors, checker->state.is_muted};
    Arena arena = {0};
    CheckedItem *checked = ARENA_NEW(&arena, CheckedItem);
    *checked = (CheckedItem){.item = item, .path = checker->state.path, .arena = arena};
    VECTOR_PUSH(&checker->results, checked);
    VECTOR_PUSH(&checker->owned, checked);
    checker->state.item = checked;
    checker->types.arena = &checked->arena;
    checker->state.item_birth = ++checker->types.clock;
    checker->state.is_muted = item->declaration && item->declaration->is_broken;
    doubt(checker, item->skipped);
    return frame;
}

void checker_leave_item(Checker *checker, ItemFrame frame) {
    checker_commit_writes(checker);
    CheckedItem *checked = checker->state.item;
    const Declaration *declaration = checked->item->declaration;
    checker_note_identities(checker, declaration ? declaration->span : (Span){0, 0});
    checked->reliance.wanted |= checker->identities.reliance.wanted;
    checker->identities.reliance.wanted = 0;
    Watcher watcher = checker->options.watcher;
    bool keeps_facts = !watcher.wants_facts || watcher.wants_facts(watcher.context, checked->item);
    checked->fact_count = keeps_facts ? checker->facts.count - frame.fact_count : 0;
    if (checked->fact_count) {
        checked->facts = arena_copy(&checked->arena, checker->facts.items + frame.fact_count,
                                    checked->fact_count * sizeof(Fact));
    }
    checked->may_hide_uses |= checker->state.tallies.errors > frame.errors;
    checker->types.suspicion = (Suspicion){0};
    doubt(checker, checked->item->spilled);
    checker->state.item = frame.item;
    checker->types.arena = frame.arena;
    checker->state.item_birth = frame.item_birth;
    checker->facts.count = frame.fact_count;
    checker->state.is_muted = frame.is_muted;
    checker->is_cut_short |= checker->has_met_caret;
    checker_ask_watcher(checker, checked);
}

void checker_ask_watcher(Checker *checker, const CheckedItem *item) {
    Watcher watcher = checker->options.watcher;
    if (watcher.ends_run && !checker->is_cut_short) {
        checker->is_cut_short = watcher.ends_run(watcher.context, checker, item);
    }
}

bool checker_must_stop(Checker *checker, Span span) {
    if (checker->types.fuel <= 0 && !checker->has_hit_limit) {
        checker->has_hit_limit = true;
        Diagnostic *error = diagnostic_add(
            &checker->state.item->diagnostics, &checker->state.item->arena, CODE_LIMIT_EXCEEDED,
            checker_locate(checker, span),
            "the types here go past the limit of about %d parts, or %u levels of nesting",
            LIMIT_TYPE_PARTS, limit_type_depth());
        diagnostic_note(error, "note", "the rest of the file is not checked");
    }
    return checker_has_stopped(checker);
}

bool checker_has_stopped(const Checker *checker) {
    const atomic_bool *cancelled = checker->options.cancelled;
    return checker->has_hit_limit || checker->is_cut_short ||
           (cancelled && atomic_load_explicit(cancelled, memory_order_relaxed));
}

PRINTF_LIKE(4, 0)
static Diagnostic *report(Checker *checker, DiagnosticCode code, Location location,
                          const char *format, va_list arguments) {
    Suspicion suspicion = checker->types.suspicion;
    checker->types.suspicion = (Suspicion){0};
    if (checker->state.is_muted || checker->types.fuel <= 0) {
        checker->state.tallies.errors++;
        return NULL;
    }
    Diagnostic *diagnostic =
        diagnostic_add_list(&checker->state.item->diagnostics, &checker->state.item->arena, code,
                            location, format, arguments);
    checker->state.tallies.errors += diagnostic->severity == SEVERITY_ERROR;
    if (suspicion.is_raised && diagnostic->severity == SEVERITY_ERROR) {
        CheckedItem *item = checker->state.item;
        Suspect suspect = {item->suspects, diagnostic, suspicion.withholder};
        item->suspects = arena_copy(&item->arena, &suspect, sizeof suspect);
    }
    return diagnostic;
}

Diagnostic *checker_report(Checker *checker, DiagnosticCode code, Span span, const char *format,
                           ...) {
    va_list arguments;
    va_start(arguments, format);
    Diagnostic *diagnostic =
        report(checker, code, checker_locate(checker, span), format, arguments);
    va_end(arguments);
    return diagnostic;
}

Diagnostic *checker_report_at(Checker *checker, DiagnosticCode code, Location location,
                              const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    Diagnostic *diagnostic = report(checker, code, location, format, arguments);
    va_end(arguments);
    return diagnostic;
}

Diagnostic *checker_react(Checker *checker, Reaction reaction, DiagnosticCode code, Span span,
                          const char *format, ...) {
    if (reaction == REACT_IGNORE) {
        return NULL;
    }
    va_list arguments;
    va_start(arguments, format);
    Diagnostic *diagnostic =
        report(checker, code, checker_locate(checker, span), format, arguments);
    va_end(arguments);
    if (diagnostic && reaction == REACT_ERROR) {
        diagnostic->severity = SEVERITY_ERROR;
    }
    return diagnostic;
}

void checker_note_link(Checker *checker, const Binding *first, const Binding *second) {
    if (checker->options.keeps_facts || checker->options.keeps_names) {
        Link *link = ARENA_NEW(&checker->state.item->arena, Link);
        *link = (Link){checker->state.item->links, first, second};
        checker->state.item->links = link;
    }
}

Binding *checker_new_binding(Checker *checker, Namespace space, Identifier name, const void *node) {
    Binding *binding = CHECKER_NEW(checker, Binding);
    binding->name = name.name;
    binding->space = (uint8_t)space;
    binding->is_local = checker->state.nesting == IN_LET;
    binding->location = checker_locate(checker, name.span);
    checker_note_fact(checker, (Fact){node, name.span, NULL, binding});
    denote_declaration(checker, node, binding);
    return binding;
}

void checker_bind_once(Checker *checker, const Binding *binding, size_t mark, const char *where) {
    const Binding *earlier = scope_find_since(&checker->scope, mark, binding->space, binding->name);
    if (earlier && binding->name->length) {
        Diagnostic *error =
            checker_report_at(checker, CODE_DUPLICATE_NAME, binding_location(binding),
                              "`%s` is bound twice in %s", binding->name->text, where);
        diagnostic_relate(error, binding_location(earlier), "first bound here");
    }
    scope_push(&checker->scope, binding);
}

Environment *checker_capture(Checker *checker, size_t mark) {
    Environment *environment = scope_capture(&checker->scope, mark, checker->types.arena);
    environment->functor = checker->types.functor;
    checker->types.fuel -= (int64_t)(scope_mark(&checker->scope) - mark);
    scope_restore(&checker->scope, mark);
    return environment;
}

bool checker_afford_names(Checker *checker, size_t count) {
    checker->types.fuel -= FUEL_PER_OPENED_NAME * (int64_t)count;
    return checker->types.fuel > 0;
}

const ModulePath *checker_extend_path(Checker *checker, const ModulePath *outer, const Name *name) {
    ModulePath *path = table_get(&checker->interned, name, outer);
    if (!path) {
        path = arena_copy(&checker->lasting, &(ModulePath){outer, name}, sizeof *path);
        table_put(&checker->interned, name, outer, path);
    }
    return path;
}

TypePrinter checker_printer(const Checker *checker) {
    return (TypePrinter){
        .names = checker->types.names,
        .scope = checker->state.tallies.errors < MOST_SEARCHES ? &checker->scope : NULL,
        .viewpoint = checker->state.path,
        .shows_imperatives = checker->options.discipline->has_imperative_variables,
    };
}

const char *checker_keep_text(Checker *checker, Buffer *buffer) {
    checker->types.fuel -= FUEL_PER_MESSAGE_BYTE * (int64_t)buffer->length;
    const char *text = arena_copy_text(&checker->scratch, buffer->bytes, buffer->length);
    buffer_release(buffer);
    return text;
}

const char *checker_format(Checker *checker, const char *format, ...) {
    Buffer text = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_format_list(&text, format, arguments);
    va_end(arguments);
    return checker_keep_text(checker, &text);
}

const char *checker_show(Checker *checker, TypePrinter *printer, Type *type) {
    Buffer text = {0};
    type_printer_write(printer, &text, type);
    return checker_keep_text(checker, &text);
}

const char *checker_quote(Checker *checker, Span span) {
    return location_quote(checker_locate(checker, span), &checker->scratch);
}
