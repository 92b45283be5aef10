/* Compiles checked programs into an Executable, which borrows nothing from them (see run.h).
 *
 * Names are resolved afresh, without types, so a program with errors is translated too and goes
 * wrong only where the run meets one. The checker's facts supply the types of constants, the types
 * named in messages, and which bindings are delayed.
 *
 * Translation uses the programs' Names and TypeStore, so it belongs on the thread that checked
 * them. The programs must last until translator_finish. */
#pragma once

#include "typing/core/checked_program.h"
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
} TranslateOptions;

/* A standalone file, each of whose top-level phrases has its own stamp. */
Executable *translate_program(const CheckedProgram *program, TranslateOptions options);

/* A program of several files is translated a piece at a time. */
typedef struct Translator Translator;

Translator *translator_create(Names *names, TranslateOptions options);

/* Appends the top-level declarations from `first` up to `end`, which may be NULL, and adds what
 * they declare to the scope. */
void translator_add(Translator *translator, const CheckedProgram *program, const Item *first,
                    const Item *end);

/* Ends a phrase with `last`, the declaration just added. What follows has a new stamp. */
void translator_end_phrase(Translator *translator, const Item *last);

/* Destroys the translator. The caller ends with executable_destroy. */
Executable *translator_finish(Translator *translator);

/* A scope, or a part of one. It never changes, and lasts as long as its translator. NULL is the
 * empty one. The Basis Library lies beneath every scope. */
typedef struct Dictionary Dictionary;

/* The scope now, which serves as a mark. */
const Dictionary *translator_mark(const Translator *translator);
void translator_restore(Translator *translator, const Dictionary *scope);

/* What has been declared since `mark`. */
const Dictionary *translator_capture(Translator *translator, const Dictionary *mark);

/* Forgets what was declared between two marks and keeps what came later, as `local` does. */
void translator_hide(Translator *translator, const Dictionary *from, const Dictionary *to);

void translator_open(Translator *translator, const Dictionary *declarations);

/* Declares `name` to be the structure, signature or functor that `original` is in `scope`. */
void translator_rename(Translator *translator, Namespace space, const Name *name,
                       const Dictionary *scope, const Name *original);
