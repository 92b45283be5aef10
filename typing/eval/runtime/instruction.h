/* The machine's code. An instruction works on the slots of its function's frame: slot 0 holds the
 * closure, and the arguments follow. It points at the C function that performs it, and that
 * function ends by calling the next instruction's. Everything here belongs to an Executable. */
#pragma once

#include "typing/eval/runtime/primitive.h"
#include "typing/support/diagnostic.h"

typedef enum Opcode {
#define OPCODE(constant, ...) OP_##constant,
#include "typing/eval/runtime/opcodes.def"
#undef OPCODE
    OPCODE_COUNT
} Opcode;

/* How an instruction uses its operands. It reads all before it writes any, unless it says not. */
enum {
    WRITES_A = 1 << 0,
    WRITES_NEXT = 1 << 1, /* The slot after a. */
    WRITES_C = 1 << 2,
    READS_B = 1 << 3,
    READS_C = 1 << 4,
    READS_D = 1 << 5,
    READS_RANGE = 1 << 6,    /* The c slots from b. */
    READS_CAPTURES = 1 << 7, /* Those of the function k. */
    JUMPS = 1 << 8,          /* By d instructions. */
    JUMPS_BY_TABLE = 1 << 9,
    ENDS = 1 << 10,           /* The next instruction never follows. */
    NAMES_FUNCTION = 1 << 11, /* k is a function until it is linked, and then its code. */
};

/* The operators that act on the context up to a prompt. */
typedef enum Delimiter {
    DELIMITER_CUPTO,
    DELIMITER_CONTROL,
    DELIMITER_SHIFT,
    DELIMITER_C,
    DELIMITER_CALLCC,
    DELIMITER_ABORT,
} Delimiter;

typedef struct Instruction Instruction;

/* Where a closure finds a free variable when it is made. */
typedef struct Capture {
    enum { CAPTURE_SLOT, CAPTURE_FIELD, CAPTURE_LATER } source; /* A field is the maker's own. */
    int32_t index;
} Capture;

typedef struct Function {
    const Instruction *entry;
    uint32_t start; /* The number of that instruction. */
    uint32_t frame_size;
    uint32_t capture_count;
    const Capture *captures;
    bool is_built_in;
    bool is_partial; /* It only collects a curried argument. */
} Function;

/* What the translator found that the run cannot get past. */
typedef struct Failure {
    DiagnosticCode code;
    const char *message;
} Failure;

typedef union Immediate {
    Value value;
    uint64_t number;
    const Instruction *code;
    const Function *function;
    PrimitiveFunction *primitive;
    const Failure *failure;
    const struct Exhibit *exhibit;
    const struct Redex *redex;
} Immediate;

/* Returns false when the run is over, else having left in the machine where to go on. */
typedef bool Action(Machine *machine, const Instruction *pc, Value *frame);

struct Instruction {
    Action *action;
    int32_t a;
    int32_t b;
    int32_t c;
    int32_t d;
    Immediate k;
};

enum { TRACKED_SLOTS = 64 };

/* What is known about an instruction but seldom needed. */
typedef struct CodeSite {
    Location location;    /* Nowhere, in the library. */
    const char *promised; /* The type of the operand that it inspects, or NULL. */
    const Function *function;
    const struct Layer *layer; /* Its context within the function, for a trace. */
    uint64_t live;             /* Which of the first TRACKED_SLOTS slots are needed from here on. */
    uint32_t handler;          /* The number of the CATCH that guards it, or 0. */
    Opcode opcode;
} CodeSite;

Action *opcode_action(Opcode opcode);
unsigned opcode_uses(Opcode opcode);

static inline Value value_code(const Instruction *code) {
    return (Value){.address = (const char *)code + 1};
}

static inline const Instruction *value_to_code(Value value) {
    return (const Instruction *)(const void *)(value.address - 1);
}
