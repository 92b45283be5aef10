/* Splits an ML Basis or CM file into words, strings and punctuation, one token ahead of its parser.
 * The text of a token lasts until loading ends. */
#pragma once

#include "typing/project/loader.h"

typedef enum WordKind {
    WORD_END,       /* Of the file. */
    WORD_PLAIN,     /* A keyword, name, path or piece of punctuation. */
    WORD_QUOTED,    /* An SML string constant. */
    WORD_DIRECTIVE, /* The `#` that starts a line for the CM preprocessor. */
} WordKind;

typedef struct Word {
    WordKind kind;
    bool starts_line;
    bool is_malformed; /* A string that has been reported, and is taken to be empty. */
    const char *text;  /* Of a string, its value. */
    Location location;
} Word;

typedef struct Scanner {
    Loader *loader;
    const Anchor *anchor;
    const char *punctuation; /* Each of these characters is a word by itself. */
    uint32_t position;
    uint32_t last_complaint; /* Where the word of the last syntax error ends, plus one. */
    bool is_damaged;         /* A mistake may have hidden something that the file lists. */
    bool is_rereading;       /* It has been here before, and reported what was malformed. */
    Word word;               /* The next one for the parser. */
} Scanner;

/* It has no word until the first scanner_advance. */
Scanner scanner_create(Loader *loader, const Source *source, const char *punctuation);

/* Returns the word that it moves past. */
Word scanner_advance(Scanner *scanner);

/* Whether the next word is one of `words`, which single spaces separate, and is not quoted. */
bool scanner_is_at(const Scanner *scanner, const char *words);
bool scanner_accept(Scanner *scanner, const char *words);

/* Reports that the next word is not `what`, unless it has been complained of; then gives NULL. */
Diagnostic *scanner_expected(Scanner *scanner, const char *what);

/* Accepts `word`, or reports its absence. */
bool scanner_expect(Scanner *scanner, const char *word);

/* The same, for the word that goes with `opener`. */
bool scanner_close(Scanner *scanner, const char *closer, Word opener);

/* Goes on from the end of the line on which `position` lies. */
void scanner_skip_line(Scanner *scanner, uint32_t position);

/* Goes one level deeper, until loader_leave; or gives up on the file, and returns false. */
bool scanner_enter(Scanner *scanner);

/* Whether the word is an alphanumeric SML identifier. */
bool word_is_identifier(Word word);

/* The namespace that the word `structure`, `signature` or `functor` stands for. */
Namespace word_namespace(Word keyword);
