/* The state shared by the parts of the emitter, which compiles one function at a time.
 *
 * Slots are handed out as a stack. A term is compiled for a destination, which it writes only as
 * its last act, so the destination may be the first free slot or one that the term still reads. */
#pragma once

#include "typing/eval/emit/emit.h"
#include "typing/support/table.h"

/* A destination is a slot or one of these. */
enum { TO_CALLER = -1, TO_NOWHERE = -2 };

typedef struct Emitter {
    Executable *executable;
    bool is_reentrant;
    bool for_tracing;
    VECTOR(Lambda *) queue;
    Table captures; /* By lambda and variable: the Capture, whose position gives the field. */

    Lambda *lambda;
    int32_t top; /* The first free slot. */
    int32_t
        unloaded; /* The slot from which the free variables lie, or 0 if they are in the closure. */
    uint32_t barrier; /* The latest target of a jump, which must stay an instruction of its own. */
    bool is_reachable;
} Emitter;

/* Instructions (code.c) */

/* Appends one for the sake of `term`, unless nothing can reach it. */
void emit_instruction(Emitter *emitter, const Term *term, Opcode opcode, Instruction instruction);
void emit_move(Emitter *emitter, const Term *term, int32_t to, int32_t from);
void emit_jump(Emitter *emitter, const Term *term, Opcode opcode, Instruction instruction,
               Label *label);
void emit_label(Emitter *emitter, Label *label);

/* Makes the next instruction one that control can arrive at, and gives its number. */
uint32_t emit_entry(Emitter *emitter);

/* Takes slots, and gives the first. */
int32_t reserve_slots(Emitter *emitter, uint32_t count);

/* The slot in which to compute a result, and what then has to be done with it. */
int32_t result_slot(const Emitter *emitter, int32_t destination);
void emit_delivery(Emitter *emitter, const Term *term, int32_t slot, int32_t destination);

/* Terms (terms.c, branches.c, calls.c) */

void emit_term(Emitter *emitter, const Term *term, int32_t destination);

/* Gives a slot that holds the term's value, taking a new one if need be. */
int32_t emit_operand(Emitter *emitter, const Term *term);

/* Evaluates a term's operands into new consecutive slots, and gives the first. */
int32_t emit_operands(Emitter *emitter, const Term *term);

/* Emits the bindings that a term starts with, keeping their slots, and gives the rest. */
const Term *emit_bindings(Emitter *emitter, const Term *term);

/* Jumps to the label if the condition's truth is `truth`. */
void emit_branch(Emitter *emitter, const Term *condition, bool truth, Label *label);
void emit_test_as_value(Emitter *emitter, const Term *test, int32_t destination);
void emit_if(Emitter *emitter, const Term *term, int32_t destination);
void emit_switch(Emitter *emitter, const Term *term, int32_t destination);
void emit_block(Emitter *emitter, const Term *term, int32_t destination);
void emit_handle(Emitter *emitter, const Term *term, int32_t destination);
void emit_while(Emitter *emitter, const Term *term, int32_t destination);
void emit_call(Emitter *emitter, const Term *term, int32_t destination);
void emit_apply(Emitter *emitter, const Term *term, int32_t destination);

/* Variables and closures (closures.c) */

/* The slot of this frame that holds the term's value already, or -1. */
int32_t slot_holding(const Emitter *emitter, const Term *term);
bool constant_of(const Term *term, Value *value);
bool int_constant_of(const Term *term, Value *value);

/* Starts a function by copying its free variables into its frame, if that is worth it. */
void emit_unloading(Emitter *emitter);
void emit_variable(Emitter *emitter, const Term *term, Variable *variable, int32_t slot);
void emit_binding(Emitter *emitter, const Term *let);
void emit_assignment(Emitter *emitter, const Term *assignment);
void emit_function(Emitter *emitter, const Term *term, int32_t slot);
void emit_fix(Emitter *emitter, const Term *fix);

/* Also sees to it that the function's code will be emitted. */
const Function *require_function(Emitter *emitter, Lambda *lambda);

/* Finds the live slots at each instruction from `start` on (liveness.c). */
void compute_liveness(Executable *executable, uint32_t start);
