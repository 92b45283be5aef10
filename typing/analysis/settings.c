#include "typing/analysis/settings.h"

#include "typing/syntax/pragma.h"

#include <string.h>

enum { LONGEST_WORD = 40 };

static const char *text_of(Document *document, Span span) {
    uint32_t length = span.end - span.start;
    return arena_copy_text(&document->arena, document->root->source.text + span.start,
                           length < LONGEST_WORD ? length : LONGEST_WORD);
}

static void reject(Document *document, Span span, const char *what, const char *choices) {
    Diagnostic *error = diagnostic_add(
        &document->own_diagnostics, &document->arena, CODE_INVALID_PRAGMA,
        (Location){&document->root->anchor, span}, "`%s` is not %s", text_of(document, span), what);
    diagnostic_hint(error, "choose %s", choices);
}

/* The position of `word` in a list that ends with NULL, or -1. */
static int position_of(const char *word, const char *const *choices) {
    for (int i = 0; choices[i]; i++) {
        if (!strcmp(word, choices[i])) {
            return i;
        }
    }
    return -1;
}

static void read_discipline(Document *document, Span value) {
    const Discipline *named = discipline_named(text_of(document, value));
    if (named) {
        document->sml->settings.discipline = named;
        return;
    }
    Buffer choices = {0};
    discipline_write_names(&choices);
    reject(document, value, "a discipline", buffer_text(&choices));
    buffer_release(&choices);
}

static void read_setting(Document *document, PragmaSetting setting) {
    const char *key = text_of(document, setting.key);
    const char *value = text_of(document, setting.value);
    Span blamed = *value ? setting.value : setting.key;
    if (!strcmp(key, "discipline")) {
        read_discipline(document, blamed);
    } else if (!strcmp(key, "syntax")) {
        int choice = position_of(value, (const char *[]){"standard", "control", NULL});
        document->sml->has_control_keywords = document->sml->settings.opens_prompt = choice > 0;
        if (choice < 0) {
            reject(document, blamed, "a syntax", "standard or control");
        }
    } else if (!strcmp(key, "continuations")) {
        int choice = position_of(value, (const char *[]){"cont", "void", "polymorphic", NULL});
        document->sml->settings.continuations =
            choice < 0 ? CONTINUATIONS_CONT : (ContinuationStyle)choice;
        if (choice < 0) {
            reject(document, blamed, "a type for continuations", "cont, void or polymorphic");
        }
    } else {
        reject(document, setting.key, "a setting", "discipline, syntax or continuations");
    }
}

void settings_decide(Document *document) {
    const AnalysisOptions *options = &document->options;
    const Source *root = &document->root->source;
    document->sml->has_control_keywords = false;
    document->sml->settings = (CheckOptions){
        .defaults = document->sml->settings.defaults,
        .discipline = options->preferred ? options->preferred : discipline_default(),
        .keeps_facts = options->for_queries,
        .drafts_fixes = options->for_queries || options->for_fixes,
        .caret = document->sml->caret,
        .watcher = document->sml->watcher,
        .cancelled = options->cancelled,
    };
    Span words = pragma_find(&document->session->names, root);
    for (PragmaSetting setting; pragma_next_setting(root, &words, &setting);) {
        read_setting(document, setting);
    }
    if (options->forced) {
        document->sml->settings.discipline = options->forced;
    }
}

Fix *settings_offer_discipline(const Document *document, Diagnostic *diagnostic,
                               const Discipline *discipline) {
    const Source *root = &document->root->source;
    Span words = pragma_find(&document->session->names, root);
    Location location = {&document->root->anchor, {words.start, words.start}};
    const char *before = words.end ? " discipline=" : "(* prenex: discipline=";
    const char *after = !words.end                                         ? " *)\n"
                        : is_formatting_character(root->text[words.start]) ? ""
                                                                           : " ";
    for (PragmaSetting setting; pragma_next_setting(root, &words, &setting);) {
        if (!strncmp(root->text + setting.key.start, "discipline=", strlen("discipline="))) {
            location.span = setting.value;
            before = after = "";
        }
    }
    Fix *fix = diagnostic_fix(diagnostic, "Check this program under %s", discipline->name);
    diagnostic_edit(diagnostic, location, "%s%s%s", before, discipline->name, after);
    return fix;
}

static bool have_same_variables(const AnalysisOptions *left, const AnalysisOptions *right) {
    bool are_same = left->variable_count == right->variable_count;
    for (size_t i = 0; are_same && i < left->variable_count; i++) {
        are_same = !strcmp(left->variables[i].name, right->variables[i].name) &&
                   !strcmp(left->variables[i].value, right->variables[i].value);
    }
    return are_same;
}

void settings_adopt_options(Document *document, const AnalysisOptions *options) {
    const PathVariable *variables = document->options.variables;
    if (!have_same_variables(&document->options, options)) {
        Arena *arena = &document->variable_arena;
        arena_release(arena);
        PathVariable *copies = ARENA_ARRAY(arena, PathVariable, options->variable_count);
        for (size_t i = 0; i < options->variable_count; i++) {
            PathVariable given = options->variables[i];
            copies[i] = (PathVariable){arena_copy_text(arena, given.name, strlen(given.name)),
                                       arena_copy_text(arena, given.value, strlen(given.value))};
        }
        variables = copies;
        document->has_other_root = true;
    }
    document->has_other_compiler |=
        document->options.compiler != options->compiler ||
        document->options.strict != options->strict ||
        !default_types_equal(&document->options.defaults, &options->defaults);
    document->has_other_root |= document->has_other_compiler;
    document->options = *options;
    document->options.variables = variables;
}
