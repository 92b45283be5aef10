/* Patterns with their names resolved, and the compiler of matches. All of it lives in the
 * translator's arena. NULL is the form of a wildcard. */
#pragma once

#include "typing/eval/translate/translator.h"

typedef enum FormKind {
    FORM_VARIABLE, /* Its one part is what must match as well. */
    FORM_CONSTANT,
    FORM_RECORD,   /* A part for each field, in the order of their labels. */
    FORM_FLEXIBLE, /* A part for each of `labels`. */
    FORM_VECTOR,
    FORM_CONSTRUCTED, /* The rest have one part, or none if there is no argument. */
    FORM_EXCEPTION,
    FORM_REF,
    FORM_ALTERNATIVES,
    FORM_NEVER,  /* An exception that the library never raises. */
    FORM_BROKEN, /* Trying it goes wrong. */
} FormKind;

typedef struct Form {
    FormKind kind;
    uint32_t count;
    Span span;
    Type *type; /* What the checker says of it, or NULL. */
    union {
        Variable *variable; /* Also an exception's name. */
        Value constant;
        uint32_t header;
        const Name **labels;
        uint32_t constructor;
        VariableList *assigned; /* By the alternatives, unless others enclose them. */
        Term *failure;
    };
    const struct Form *parts[];
} Form;

/* Defines the pattern's variables. */
const Form *resolve_pattern(Translator *translator, const Pattern *pattern);

const Pattern *strip_pattern_types(const Pattern *pattern);

/* Appends to the block what matches the subject and binds the variables, or else runs `failure`. */
void match_form(Translator *translator, Block *block, const Form *form, Variable *subject,
                Term *failure);

/* The length of the tuples in one column of a match, if nothing there needs the tuple whole. Else
 * 0. */
uint32_t spread_of_column(const Match *match, uint32_t column);

/* `subjects` has a variable for each column, or for each component of one that is spread. */
Term *translate_match(Translator *translator, const Match *match, Variable *const *subjects,
                      const uint32_t *spreads, Term *failure);
