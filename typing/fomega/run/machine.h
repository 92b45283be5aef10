/* A CEK machine for the four strategies. Private to this folder.
 *
 * The paper's evaluation context is a list of frames on the heap, and its substitutions wait in
 * environments. Most transitions only look for the next redex; those that contract one go through
 * fw_reduce. Every use of a value checks its shape, so no program can crash the machine. */
#pragma once

#include "typing/fomega/document.h"
#include "typing/fomega/run/heap.h"

typedef enum FwRule {
    FW_RULE_BETA,
    FW_RULE_TYPE_BETA,
    FW_RULE_LET,
    FW_RULE_IF,
    FW_RULE_OPERATOR,
    FW_RULE_SELECT,
    FW_RULE_MATCH,
    FW_RULE_PRIMITIVE,
    FW_RULE_END_HANDLE,
    /* Captures, jumps and prompts. */
    FW_RULE_RAISE,
    FW_RULE_CALLCC,
    FW_RULE_THROW,
    FW_RULE_ABORT,
    FW_RULE_NEW_PROMPT,
    FW_RULE_SET,
    FW_RULE_END_SET,
    FW_RULE_CUPTO,
    FW_RULE_RESUME,
} FwRule;

typedef struct FwMachine {
    FomegaDocument *document;
    const Strategy *strategy;
    FomegaRunOptions options;
    FomegaRun run;
    bool is_running;
    FwHeap heap;
    /* Either `term` is to be evaluated in `environment`, or it is NULL and `value` is to be given
     * to the frames. */
    const FwTerm *term;
    FwObject *environment;
    FwObject *value;
    FwObject *frames;
    FwObject **site_values;
    Table site_slots;     /* By binder, a pointer into `site_values`. */
    int64_t identities;   /* How many cells and prompts have been made. */
    uint32_t effects;     /* How many continuations, cells, prompts and exceptions. */
    const FwTerm *blamed; /* The last /\ to be instantiated whose body had made one of those. */
    const FwTerm *latest; /* The last redex. */
} FwMachine;

/* Transitions */

void fw_evaluate(FwMachine *machine);
void fw_continue(FwMachine *machine);

static inline void fw_go_to(FwMachine *machine, const FwTerm *term, FwObject *environment) {
    machine->term = term;
    machine->environment = environment;
    machine->value = NULL;
}

static inline void fw_give(FwMachine *machine, FwObject *value) {
    fw_go_to(machine, NULL, NULL);
    machine->value = value;
}

/* Gives a value, or evaluates a suspension. */
void fw_force(FwMachine *machine, FwObject *object);

void fw_push(FwMachine *machine, FwObjectForm form, const FwTerm *term, FwObject *environment,
             FwObject *held);

/* What call by name passes for `term`. */
FwObject *fw_suspend(FwMachine *machine, const FwTerm *term, FwObject *environment);

/* Binds the names of a `let` and goes on to its body. Recursive functions have no `value`. */
void fw_enter_let(FwMachine *machine, const FwTerm *let, FwObject *environment, FwObject *value);

/* In each of these, `frame` has just been popped and `machine->value` is what it received. */
void fw_apply_value(FwMachine *machine, FwObject *frame, FwObject *function, FwObject *argument);
void fw_apply_constant(FwMachine *machine, FwObject *frame, FwObject *function);
void fw_operate(FwMachine *machine, FwObject *frame);
void fw_instantiate(FwMachine *machine, FwObject *frame);
void fw_match(FwMachine *machine, FwObject *frame);
void fw_set(FwMachine *machine, FwObject *frame);
void fw_cupto(FwMachine *machine, FwObject *frame);
void fw_resume(FwMachine *machine, const FwObject *segment);

void fw_evaluate_generalization(FwMachine *machine);
void fw_finish_generalization(FwMachine *machine, FwObject *frame);

/* `at` is the term that raises it. */
void fw_raise(FwMachine *machine, const FwTerm *at, FwObject *exception);
void fw_raise_built_in(FwMachine *machine, const FwTerm *at, FwBuiltIn exception);

FwObject *fw_constant(FwMachine *machine, const FwBinder *binder);
FwObject *fw_literal_value(FwMachine *machine, const FwLiteral *literal);

/* The constructor that made a value, as a constant, or NULL if none did. */
FwObject *fw_constructor_of(FwObject *value);
bool fw_same_constructor(const FwObject *left, const FwObject *right);

/* NULL unless the value is a record with this field. */
FwObject *fw_field_of(const FwObject *value, const Name *label);

/* Of two values that have one of the literal forms. */
bool fw_same_literal(const FwObject *left, const FwObject *right);

/* Supervision */

/* Counts and traces the step that is about to be taken, whose redex is `frame` around the value,
 * or if that is NULL the term. Returns false if the run has ended instead. */
bool fw_reduce(FwMachine *machine, FwRule rule, FwObject *frame);

/* Takes fuel for work inside a step. Returns false if the run has ended instead. */
bool fw_spend(FwMachine *machine);

/* Returns false, ending the run, if the heap could never hold this many bytes. */
bool fw_has_room(FwMachine *machine, size_t size);

/* Ends the run, and returns the diagnostic that says why. */
PRINTF_LIKE(5, 6)
Diagnostic *fw_stop(FwMachine *machine, FomegaOutcome outcome, DiagnosticCode code,
                    const FwTerm *at, const char *format, ...);

/* Ends the run because `term` has given a value that its type rules out. */
void fw_go_wrong(FwMachine *machine, const FwTerm *term, FwObject *value);

/* Goes wrong unless the value, which `term` gave, has this form. */
bool fw_check_form(FwMachine *machine, const FwTerm *term, FwObject *value, FwObjectForm form);

void fw_stop_uncaught(FwMachine *machine, const FwTerm *at, FwObject *exception);
