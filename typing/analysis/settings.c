#include "typing/analysis/settings.h"

#include "typing/syntax/pragma.h"

#include <string.h>

enum { LONGEST_WORD = 40 };

static const char *text_of(Document *document, Span span) {
    uint32_t length = span.end - span.start;
    return arena_copy_text(&document->arena, document->source.text + span.start,
                           length < LONGEST_WORD ? length : LONGEST_WORD);
}

static void reject(Document *document, Span span, const char *what, const char *choices) {
    Diagnostic *error = diagnostic_add(&document->own_diagnostics, &document->arena,
                                       CODE_INVALID_PRAGMA, (Location){&document->anchor, span},
                                       "`%s` is not %s", text_of(document, span), what);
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

static void read_discipline(Document *document, Span value, Settings *settings) {
    const Discipline *named = discipline_named(text_of(document, value));
    if (named) {
        settings->checking.discipline = named;
        return;
    }
    Buffer choices = {0};
    discipline_write_names(&choices);
    reject(document, value, "a discipline", buffer_text(&choices));
    buffer_release(&choices);
}

static void read_setting(Document *document, PragmaSetting setting, Settings *settings) {
    const char *key = text_of(document, setting.key);
    const char *value = text_of(document, setting.value);
    Span blamed = *value ? setting.value : setting.key;
    if (!strcmp(key, "discipline")) {
        read_discipline(document, blamed, settings);
    } else if (!strcmp(key, "syntax")) {
        int choice = position_of(value, (const char *[]){"standard", "control", NULL});
        settings->parsing.has_control_keywords = settings->checking.opens_prompt = choice > 0;
        if (choice < 0) {
            reject(document, blamed, "a syntax", "standard or control");
        }
    } else if (!strcmp(key, "continuations")) {
        int choice = position_of(value, (const char *[]){"cont", "void", "polymorphic", NULL});
        settings->checking.continuations =
            choice < 0 ? CONTINUATIONS_CONT : (ContinuationStyle)choice;
        if (choice < 0) {
            reject(document, blamed, "a type for continuations", "cont, void or polymorphic");
        }
    } else {
        reject(document, setting.key, "a setting", "discipline, syntax or continuations");
    }
}

Settings settings_decide(Document *document, const AnalysisOptions *options) {
    Settings settings = {0};
    settings.checking.discipline = options->preferred ? options->preferred : discipline_default();
    settings.checking.keeps_facts = options->for_queries;
    settings.checking.cancelled = options->cancelled;
    Span words = pragma_find(&document->session->names, &document->source);
    for (PragmaSetting setting; pragma_next_setting(&document->source, &words, &setting);) {
        read_setting(document, setting, &settings);
    }
    if (options->forced) {
        settings.checking.discipline = options->forced;
    }
    return settings;
}
