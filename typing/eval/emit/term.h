/* The language between the syntax tree and the machine's code. Names are resolved, modules are
 * gone, and matches are simple tests. All of it lives in the translator's arena. */
#pragma once

#include "typing/eval/runtime/executable.h"

typedef struct Lambda Lambda;
typedef struct Term Term;

typedef enum Storage { STORAGE_SLOT, STORAGE_GLOBAL, STORAGE_CONSTANT } Storage;

typedef enum Extent {
    EXTENT_LOCAL,
    EXTENT_PROGRAM, /* Bound at top level: once, unless a continuation comes back to it. */
    EXTENT_LIBRARY, /* Bound once, before the program starts. */
} Extent;

typedef struct Variable {
    const Lambda *owner;
    Lambda *lambda;    /* The function that it is known to be, or NULL. */
    Evaluated *traced; /* Is told which slot it gets; may be NULL. */
    uint32_t uses;
    Extent extent;
    bool is_assigned; /* Each alternative of an or-pattern sets it. */
    /* The emitter decides these when it reaches the binding. */
    Storage storage;
    int32_t index;
    Value constant;
} Variable;

typedef struct VariableList {
    struct VariableList *next;
    Variable *variable;
} VariableList;

struct Lambda {
    Lambda *outer;
    Lambda *sibling;    /* The next of a recursive group. */
    Variable *variable; /* NULL if it is anonymous. */
    Variable **parameters;
    uint32_t parameter_count;
    bool unpacks; /* The parameters are the components of its one argument. */
    bool is_built_in;
    bool is_partial;
    Location location;
    Term *body;
    VariableList *free; /* Those of enclosing functions that it or an inner function mentions. */
    /* The emitter's. */
    const Lambda *group;
    Function *function;
    Object *closure; /* If it captures nothing. */
    bool is_queued;
};

typedef struct Label {
    uint32_t last_jump; /* The jumps to it are linked through their operands d. 0 if none. */
} Label;

typedef enum TermKind {
    TERM_CONSTANT,
    TERM_VARIABLE,
    TERM_FUNCTION,
    TERM_OPERATION,
    TERM_LIST,  /* Too long a list to evaluate all at once. */
    TERM_CALL,  /* Of a variable whose lambda is known. */
    TERM_APPLY, /* Of anything, to an argument or to the components of a tuple. */
    TERM_LET,
    TERM_FIX,
    TERM_ASSIGN,
    TERM_IF,
    TERM_SWITCH,
    TERM_BLOCK, /* Its body may exit to its label, where the other term takes over. */
    TERM_EXIT,
    TERM_HANDLE,
    TERM_WHILE,
} TermKind;

struct Term {
    TermKind kind;
    uint32_t count; /* Of operands, or of arms. */
    Location location;
    const char *promised;
    const Layer *layer;
    Term **operands; /* Evaluated in order. */
    union {
        Value constant;
        Variable *variable;
        Lambda *lambda;
        Term *function;
        Label *exit;
        struct {
            Opcode opcode;
            bool is_swapped; /* The operands change places once they are evaluated. */
            int32_t c;       /* Operands of the instruction that are not slots. */
            int32_t d;
            Immediate k;
        } operation;
        /* A LET, whose variable may be NULL; a FIX; an ASSIGN; or a HANDLE, whose value it guards.
         */
        struct {
            Variable *variable;
            Term *value;
            Term *body;
            Lambda *lambdas;
        } let;
        struct {
            Term *condition;
            Term *consequent; /* Also the body of a WHILE. */
            Term *alternative;
        } conditional;
        /* `operands` has an arm for each constructor, NULL where `otherwise` serves. */
        struct {
            Term *subject;
            uint32_t first;
            Term *otherwise;
        } cases;
        struct {
            Label *label;
            Term *body;
            Term *other;
        } block;
    };
};
