/* One file, and the files that it `use`s. */
#include "typing/analysis/reading.h"

#include "typing/analysis/files.h"
#include "typing/project/path.h"

#include <string.h>

/* Whether the parse is up to date, or could be made so by the short way. */
static bool keep_parse(Document *document, Unit *unit, ParseOptions options) {
    if (unit->is_edited) {
        if (!program_patch(&unit->program, &document->session->names, &unit->file->source, options,
                           unit->unchanged)) {
            return false;
        }
        document->effort.parsed++;
    }
    if (options.fixities) {
        program_declare_fixities(&unit->program, options.fixities);
    }
    return true;
}

void read_unit(Document *document, Unit *unit, unsigned extensions, Fixities *fixities,
               ItemListener listener) {
    ParseOptions options = {
        document->has_control_keywords, {extensions, document->options.strict}, fixities, listener};
    uint64_t fingerprint = fixities ? fixities->fingerprint : 0;
    bool has_same_grammar = unit->has_control_keywords == options.has_control_keywords &&
                            unit->dialect.allowed == extensions &&
                            unit->dialect.is_strict == options.dialect.is_strict;
    if (!has_same_grammar || unit->fixities != fingerprint || unit->may_use ||
        !keep_parse(document, unit, options)) {
        Unchanged unchanged =
            unit->is_edited ? unit->unchanged : (Unchanged){unit->file->source.length, 0};
        unit->may_use = false;
        program_update(&unit->program, &document->session->names, &unit->file->source, options,
                       has_same_grammar ? unchanged : (Unchanged){0});
        document->effort.parsed += unit->program.parsed_count;
    }
    unit->is_edited = false;
    unit->has_control_keywords = options.has_control_keywords;
    unit->dialect = options.dialect;
    unit->fixities = fingerprint;
}

typedef struct Reading {
    Document *document;
    Fixities *fixities;
    Unit *unit;
    size_t depth;
    size_t parsed_mark; /* The length of the document's `parsed` once it had this unit. */
    bool has_own_use;   /* The file has bound the name `use` itself. */
} Reading;

static void read_with_uses(Reading reading);

static bool is_named(const Expression *expression, const char *name) {
    return expression->kind == EXPRESSION_IDENTIFIER &&
           !strcmp(expression->identifier.name->text, name);
}

/* The file names in `use "a"` or `app use ["a", "b"]`; else NULL. */
static const Expression *used_names(const Expression *expression) {
    if (expression->kind != EXPRESSION_APPLY) {
        return NULL;
    }
    const Expression *function = expression->apply.function;
    const Expression *names = expression->apply.argument;
    if (function->kind == EXPRESSION_APPLY && names->kind == EXPRESSION_LIST &&
        (is_named(function->apply.function, "app") || is_named(function->apply.function, "map"))) {
        function = function->apply.argument;
        names = names->elements;
    }
    for (const Expression *name = names; name; name = name->next) {
        if (name->kind != EXPRESSION_LITERAL || name->literal->kind != LITERAL_STRING) {
            return NULL;
        }
    }
    return is_named(function, "use") && !function->identifier.qualifiers ? names : NULL;
}

/* Compilers differ on what a path is relative to, so both are tried. */
static File *find_used(Reading *reading, const char *written) {
    Document *document = reading->document;
    Arena *arena = &reading->unit->use_arena;
    File *near = files_want(document,
                            project_path_resolve(arena, reading->unit->file->source.path, written));
    File *far = near->error
                    ? files_want(document,
                                 project_path_resolve(arena, document->root->source.path, written))
                    : near;
    return far->error ? near : far;
}

static Unit *read_used(Reading *reading, const Literal *name, Location location) {
    Unit *user = reading->unit;
    File *file = find_used(reading, name->text);
    if (file->error) {
        diagnostic_add(&user->use_diagnostics, &user->use_arena, CODE_MISSING_FILE, location,
                       "cannot read `%s`: %s", file->source.path, strerror(file->error));
    } else if (file->is_being_parsed) {
        diagnostic_add(&user->use_diagnostics, &user->use_arena, CODE_DEPENDENCY_CYCLE, location,
                       "`%s` is used while it is still being read", file->source.path);
    } else if (reading->depth >= LIMIT_USE_DEPTH || file->units_taken >= LIMIT_USES_OF_FILE) {
        diagnostic_add(&user->use_diagnostics, &user->use_arena, CODE_LIMIT_EXCEEDED, location,
                       "this goes past the limit of %d uses of one file, or %d inside one another",
                       LIMIT_USES_OF_FILE, LIMIT_USE_DEPTH);
    } else {
        Unit *unit = file_take_unit(file);
        read_with_uses((Reading){reading->document, reading->fixities, unit, reading->depth + 1, 0,
                                 reading->has_own_use});
        return unit;
    }
    return NULL;
}

static void forget_uses(Reading *reading) {
    reading->unit->uses.count = 0;
    reading->unit->use_diagnostics = (DiagnosticList){0};
    arena_clear(&reading->unit->use_arena);
    reading->document->parsed.count = reading->parsed_mark;
}

static void notice_item(void *context, const Item *item, size_t position) {
    Reading *reading = context;
    const Declaration *declaration = item->declaration;
    if (!position) {
        forget_uses(reading);
    }
    bool is_value =
        declaration->kind >= DECLARATION_VALUE && declaration->kind <= DECLARATION_EXPRESSION;
    const ValueBinding *binding = is_value ? declaration->value.bindings : NULL;
    if (!binding || binding->next || !item_is_sound(item)) {
        return;
    }
    const Expression *name = used_names(binding->expression);
    reading->unit->may_use |= name != NULL;
    for (; name && !reading->has_own_use; name = name->next) {
        Unit *used = read_used(reading, name->literal, (Location){&item->anchor, name->span});
        VECTOR_PUSH(&reading->unit->uses, (Use){item, used});
    }
    reading->has_own_use |= binding->pattern->kind == PATTERN_IDENTIFIER &&
                            !strcmp(binding->pattern->identifier.name->text, "use");
}

static void read_with_uses(Reading reading) {
    VECTOR_PUSH(&reading.document->parsed, reading.unit);
    reading.parsed_mark = reading.document->parsed.count;
    forget_uses(&reading);
    reading.unit->file->is_being_parsed = true;
    read_unit(reading.document, reading.unit, 0, reading.fixities,
              (ItemListener){notice_item, &reading});
    reading.unit->file->is_being_parsed = false;
}

void read_standalone(Document *document) {
    files_forget_wants(&document->files);
    files_want_again(document, document->root);
    document->parsed.count = 0;
    Fixities fixities = fixities_initial(&document->session->names);
    read_with_uses((Reading){
        .document = document, .fixities = &fixities, .unit = file_take_unit(document->root)});
    fixities_release(&fixities);
}
