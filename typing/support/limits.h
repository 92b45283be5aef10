/* The limits that keep every analysis quick and within its stack. Each is far above real code,
 * and reaching one gives a diagnostic that names it. */
#pragma once

#include <stddef.h>

/* A sanitizer's frames are more than twice as large, which uses up the usual margin. */
#ifdef PRENEX_SANITIZED
#define LIMIT_STACK_SCALE 2
#else
#define LIMIT_STACK_SCALE 1
#endif

enum {
    /* Bytes in one source file. */
    LIMIT_FILE_SIZE = 64 * 1024 * 1024,
    /* Parts of types and signatures that a program may build, beyond its share for each byte. */
    LIMIT_TYPE_PARTS = 4 * 1000 * 1000,
    LIMIT_TYPE_PARTS_PER_BYTE = 8,
    /* Steps in checking one match for missing and redundant cases. */
    LIMIT_MATCH_STEPS = 5 * 1000 * 1000,
    /* Files that `use` one another, and uses of any one file. */
    LIMIT_USE_DEPTH = 200,
    LIMIT_USES_OF_FILE = 100,
    /* Names of bases that the imports and `open`s of an ML Basis project bring into scope. */
    LIMIT_OPENED_BASES = 4 * 1000 * 1000,
    /* The stack that a thread needs for the limits on depth below to be at their highest. Only what
     * is used is ever backed by memory. */
    LIMIT_STACK_SIZE = LIMIT_STACK_SCALE * 256 * 1024 * 1024,
    LIMIT_LEAST_STACK_SIZE = 4 * 1024 * 1024,
};

/* Lowers the limits on depth for the calling thread, in proportion to its stack. A thread that
 * never calls this needs LIMIT_STACK_SIZE bytes, and none may have less than the least. */
void limits_fit_stack(size_t stack_size);

/* How often they have been halved. Only limits_fit_stack writes it. */
extern _Thread_local unsigned limits_halvings;

/* Phrases inside one another. */
static inline unsigned limit_nesting(void) {
    return 10000U >> limits_halvings;
}

/* Links in a chain of operators, applications or `else if`. */
static inline unsigned limit_chain(void) {
    return 100000U >> limits_halvings;
}

/* Types inside one another. */
static inline unsigned limit_type_depth(void) {
    return 120000U >> limits_halvings;
}
