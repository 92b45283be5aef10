/* The limits that keep every analysis quick and within its stack. Each is far above real code,
 * and reaching one gives a diagnostic that names it. */
#pragma once

enum {
    /* Bytes in one source file. */
    LIMIT_FILE_SIZE = 64 * 1024 * 1024,
    /* Phrases inside one another. */
    LIMIT_NESTING = 10000,
    /* Links in a chain of operators, applications or `else if`. */
    LIMIT_CHAIN = 100000,
    /* Types inside one another. */
    LIMIT_TYPE_DEPTH = 120000,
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
    /* The stack that a thread needs to analyse input at these limits. Only what is used is ever
     * backed by memory. */
    LIMIT_STACK_SIZE = 256 * 1024 * 1024,
};
