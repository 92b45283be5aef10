/* The transitions that take a term apart. */
#include "typing/fomega/run/machine.h"

#include <string.h>

void fw_push(FwMachine *machine, FwObjectForm form, const FwTerm *term, FwObject *environment,
             FwObject *held) {
    FwObject *frame = fw_object(&machine->heap, form, 3);
    frame->term = term;
    frame->depth = machine->frames ? machine->frames->depth + 1 : 1;
    frame->slots[FW_SLOT_ENVIRONMENT] = environment;
    frame->slots[FW_SLOT_HELD] = held;
    frame->slots[FW_SLOT_NEXT] = machine->frames;
    machine->frames = frame;
    if (frame->depth > machine->run.deepest_continuation) {
        machine->run.deepest_continuation = frame->depth;
    }
}

/* Evaluates `part` of the current term beneath a new frame. */
static void descend(FwMachine *machine, FwObjectForm form, const FwTerm *part) {
    fw_push(machine, form, machine->term, machine->environment, NULL);
    machine->term = part;
}

void fw_force(FwMachine *machine, FwObject *object) {
    if (object->form == FW_OBJECT_SUSPENSION) {
        fw_go_to(machine, object->term, object->slots[FW_SLOT_ENVIRONMENT]);
    } else {
        fw_give(machine, object);
    }
}

FwObject *fw_constant(FwMachine *machine, const FwBinder *binder) {
    FwObject *constant = fw_object(&machine->heap, FW_OBJECT_CONSTANT, 0);
    constant->binder = binder;
    return constant;
}

FwObject *fw_literal_value(FwMachine *machine, const FwLiteral *literal) {
    if (literal->form != FW_STRING) {
        return fw_number(&machine->heap, (FwObjectForm)literal->form, literal->number);
    }
    FwObject *string = fw_string(&machine->heap, (size_t)literal->number);
    memcpy(fw_string_bytes(string), literal->bytes, (size_t)literal->number);
    return string;
}

/* A literal or a variable keeps no environment alive, so a loop that passes one on stays small. */
FwObject *fw_suspend(FwMachine *machine, const FwTerm *term, FwObject *environment) {
    if (term->form == FW_TERM_LITERAL) {
        return fw_literal_value(machine, term->literal);
    }
    if (term->form == FW_TERM_VARIABLE && term->variable && !term->variable->recursion) {
        environment = fw_find(environment, term->variable);
        if (environment && !term->variable->is_global) {
            return environment->slots[0];
        }
    }
    return fw_enclose(&machine->heap, FW_OBJECT_SUSPENSION, term, environment);
}

/* A recursive function is made anew at each use, in the environment of its whole group. */
static void evaluate_recursive(FwMachine *machine, const FwDefinition *definition) {
    const FwDefinition *last = definition;
    while (last->next) {
        last = last->next;
    }
    fw_go_to(machine, definition->term, fw_find(machine->environment, last->binder));
}

static void stop_at_mistake(FwMachine *machine) {
    fw_stop(machine, FOMEGA_WRONG, CODE_GOES_WRONG, machine->term,
            "the run has reached a mistake in the program");
}

/* The program is not at fault, so this counts as a limit of the evaluator. */
static void stop_at_constant(FwMachine *machine, const FwBinder *constant) {
    Diagnostic *error =
        fw_stop(machine, FOMEGA_LIMIT, CODE_NOT_SUPPORTED, machine->term,
                "the run needs `%s`, which has a type but no definition", constant->name->text);
    diagnostic_relate(error, constant->location, "it is declared here");
}

static void evaluate_variable(FwMachine *machine) {
    const FwBinder *variable = machine->term->variable;
    FwObject *binding = variable ? fw_find(machine->environment, variable) : NULL;
    FwObject *value = binding ? binding->slots[0] : NULL;
    if (value) {
        FwObject **site = variable->is_global && value->form == FW_OBJECT_SUSPENSION
                              ? table_get(&machine->site_slots, variable, NULL)
                              : NULL;
        if (site && !*site) {
            fw_push(machine, FW_FRAME_SITE, machine->term, NULL, NULL);
        }
        fw_force(machine, value);
    } else if (variable && variable->recursion) {
        evaluate_recursive(machine, variable->recursion);
    } else if (variable && variable->role == FW_ROLE_CONSTANT && !variable->built_in) {
        stop_at_constant(machine, variable);
    } else if (variable && variable->role != FW_ROLE_VARIABLE) {
        fw_give(machine, fw_constant(machine, variable));
    } else {
        stop_at_mistake(machine);
    }
}

void fw_enter_let(FwMachine *machine, const FwTerm *let, FwObject *environment, FwObject *value) {
    const FwBinder *binder = let->declaration->definitions->binder;
    for (FwDefinition *member = let->declaration->definitions; member; member = member->next) {
        environment = fw_extend(&machine->heap, environment, member->binder, value);
    }
    FwObject **site =
        value && binder->is_global ? table_get(&machine->site_slots, binder, NULL) : NULL;
    if (site) {
        *site = value->form == FW_OBJECT_SUSPENSION ? NULL : value;
        machine->run.last_site = (size_t)(site - machine->site_values) + 1;
    }
    fw_go_to(machine, let->body, environment);
}

static void evaluate_let(FwMachine *machine) {
    const FwTerm *let = machine->term;
    const FwDefinition *definition = let->declaration->definitions;
    FwDeclarationForm form = let->declaration->form;
    if (form == FW_DECLARE_VALUE && !machine->strategy->is_by_name) {
        descend(machine, FW_FRAME_LET, definition->term);
        return;
    }
    if (!fw_reduce(machine, FW_RULE_LET, NULL)) {
        return;
    }
    FwObject *value = NULL;
    if (form == FW_DECLARE_VALUE) {
        value = fw_suspend(machine, definition->term, machine->environment);
    } else if (form == FW_DECLARE_EXCEPTION) {
        machine->effects++;
        value = fw_constant(machine, definition->binder);
    }
    fw_enter_let(machine, let, machine->environment, value);
}

/* E[callcc {A} M] becomes E[M (/\u. \x:A. abort {u} E[x])]. */
static void evaluate_callcc(FwMachine *machine) {
    if (fw_reduce(machine, FW_RULE_CALLCC, NULL)) {
        FwObject *continuation =
            fw_pair(&machine->heap, FW_OBJECT_CONTINUATION,
                    machine->options.trace ? machine->environment : NULL, machine->frames);
        continuation->term = machine->term;
        machine->effects++;
        fw_push(machine, FW_FRAME_CALL, machine->term, NULL, continuation);
        machine->term = machine->term->operand;
    }
}

/* E[abort {A} M] becomes M. */
static void evaluate_abort(FwMachine *machine) {
    if (fw_reduce(machine, FW_RULE_ABORT, NULL)) {
        machine->frames = NULL;
        machine->term = machine->term->operand;
    }
}

static void evaluate_new_prompt(FwMachine *machine) {
    if (fw_reduce(machine, FW_RULE_NEW_PROMPT, NULL)) {
        machine->effects++;
        fw_give(machine, fw_number(&machine->heap, FW_OBJECT_PROMPT, ++machine->identities));
    }
}

void fw_evaluate(FwMachine *machine) {
    const FwTerm *term = machine->term;
    switch (term->form) {
    case FW_TERM_ERROR:
    case FW_TERM_VERBATIM:
        stop_at_mistake(machine);
        break;
    case FW_TERM_LITERAL:
        fw_give(machine, fw_literal_value(machine, term->literal));
        break;
    case FW_TERM_VARIABLE:
        evaluate_variable(machine);
        break;
    case FW_TERM_LAMBDA:
        fw_give(machine, fw_enclose(&machine->heap, FW_OBJECT_CLOSURE, term, machine->environment));
        break;
    case FW_TERM_GENERALIZE:
        fw_evaluate_generalization(machine);
        break;
    case FW_TERM_CALLCC:
        evaluate_callcc(machine);
        break;
    case FW_TERM_ABORT:
        evaluate_abort(machine);
        break;
    case FW_TERM_NEW_PROMPT:
        evaluate_new_prompt(machine);
        break;
    case FW_TERM_LET:
        evaluate_let(machine);
        break;
    case FW_TERM_RECORD:
        descend(machine, FW_FRAME_FIELD, term->fields->term);
        break;
    case FW_TERM_HANDLE:
        descend(machine, FW_FRAME_HANDLER, term->operand);
        break;
    case FW_TERM_APPLY:
    case FW_TERM_INSTANTIATE:
    case FW_TERM_SET:
    case FW_TERM_CUPTO:
    case FW_TERM_IF:
    case FW_TERM_OPERATION:
    case FW_TERM_SELECT:
    case FW_TERM_MATCH:
        descend(machine, FW_FRAME_OPERAND, term->operand);
        break;
    }
}
