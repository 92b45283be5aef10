/* Compiles a checked program into an Executable, which borrows nothing from it (see run.h).
 *
 * The checker's denotations say what each name and constant is, and its facts give the types that
 * messages name. No type is trusted, so a program with errors is translated too, and goes wrong
 * only where the run meets one. Translation belongs on the thread that checked the program, which
 * must last until translator_finish. */
#pragma once

#include "typing/basis/implementation.h"
#include "typing/eval/run.h"

/* What a run does at a `use` or `CM.make`. The files that it loads are translated after the item.
 */
typedef struct Loading {
    const char *stand_in; /* In the library's structure Loaded; NULL if the run must stop. */
} Loading;

extern const Loading LOADING_FILE;
extern const Loading LOADING_PROJECT;
extern const Loading LOADING_UNFOLLOWED;

typedef struct TranslateOptions {
    bool shows_values;    /* The outcome lists the variables of top-level `val`s and expressions. */
    bool for_tracing;     /* A run can have an observer. */
    const Table *loaders; /* By Expression, its Loading. May be NULL. */
    const atomic_bool *cancelled; /* May be NULL. */
} TranslateOptions;

typedef struct Translator Translator;

Translator *translator_create(const CheckedProgram *program, Implementation *implementation,
                              TranslateOptions options);

/* Appends the top-level declarations from `first` up to `end`, which may be NULL. */
void translator_add(Translator *translator, const Item *first, const Item *end);

/* Ends a phrase with `last`, the declaration just added. What follows has a new stamp. */
void translator_end_phrase(Translator *translator, const Item *last);

/* Destroys the translator. The caller ends with executable_destroy. */
Executable *translator_finish(Translator *translator);
