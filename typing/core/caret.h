/* Lets completion ask what could stand at a place. It writes there a name that occurs nowhere else,
 * and the checker calls back when it meets that name, with its scope as it then is. The run ends
 * with that item. Owns no memory. */
#pragma once

#include "typing/core/environment.h"

/* What the name was taken for. */
typedef struct Wanted {
    Namespace space;
    bool is_constructor;      /* In a pattern, or the like. */
    const Environment *owner; /* The structure that qualifies it, or NULL. */
    Type *record; /* If not NULL, it is a label of this type, which may still be open. */
} Wanted;

struct Checker;

/* A zeroed Caret is none. */
typedef struct Caret {
    const Name *name;
    void (*notify)(void *context, struct Checker *checker, Wanted wanted);
    /* For a value, also the type that it is to have, which the rest of the item may settle. */
    void (*expect)(void *context, Type *type, bool is_argument);
    void *context;
} Caret;
