/* The transitions that give a value to a frame. */
#include "typing/fomega/run/machine.h"

void fw_apply_value(FwMachine *machine, FwObject *frame, FwObject *function, FwObject *argument) {
    FwObject *callee = fw_without_types(function);
    if (callee->form == FW_OBJECT_CLOSURE && callee->term->form == FW_TERM_LAMBDA) {
        if (fw_reduce(machine, FW_RULE_BETA, frame)) {
            fw_go_to(machine, callee->term->body,
                     fw_extend(&machine->heap, callee->slots[FW_SLOT_ENVIRONMENT],
                               callee->term->binder, argument));
        }
    } else if (callee->form == FW_OBJECT_CONTINUATION) {
        if (fw_reduce(machine, FW_RULE_THROW, frame)) {
            machine->frames = callee->slots[FW_SLOT_HELD];
            fw_force(machine, argument);
        }
    } else if (callee->form == FW_OBJECT_SEGMENT) {
        if (fw_reduce(machine, FW_RULE_RESUME, frame)) {
            fw_resume(machine, callee);
            fw_force(machine, argument);
        }
    } else if (callee->form != FW_OBJECT_CONSTANT) {
        fw_go_wrong(machine, frame->term->operand, function);
    } else if (frame->form == FW_FRAME_ARGUMENT) {
        fw_apply_constant(machine, frame, function);
    } else {
        /* Constants take values under every strategy. */
        fw_push(machine, FW_FRAME_ARGUMENT, frame->term, NULL, function);
        fw_force(machine, argument);
    }
}

static void evaluate_argument(FwMachine *machine, const FwObject *frame) {
    fw_push(machine, FW_FRAME_ARGUMENT, frame->term, NULL, machine->value);
    fw_go_to(machine, frame->term->argument, frame->slots[FW_SLOT_ENVIRONMENT]);
}

static void choose_branch(FwMachine *machine, FwObject *frame) {
    const FwTerm *term = frame->term;
    if (fw_check_form(machine, term->operand, machine->value, FW_OBJECT_BOOLEAN) &&
        fw_reduce(machine, FW_RULE_IF, frame)) {
        fw_go_to(machine, machine->value->number ? term->body : term->alternative,
                 frame->slots[FW_SLOT_ENVIRONMENT]);
    }
}

FwObject *fw_field_of(const FwObject *value, const Name *label) {
    const FwField *field = value->form == FW_OBJECT_RECORD ? value->term->fields : NULL;
    for (uint32_t index = 0; field; field = field->next, index++) {
        if (field->label == label) {
            return value->slots[index];
        }
    }
    return NULL;
}

static void select_field(FwMachine *machine, FwObject *frame) {
    FwObject *field = fw_field_of(machine->value, frame->term->name);
    if (!field) {
        fw_go_wrong(machine, frame->term->operand, machine->value);
    } else if (fw_reduce(machine, FW_RULE_SELECT, frame)) {
        fw_give(machine, field);
    }
}

static void receive_operand(FwMachine *machine, FwObject *frame) {
    const FwTerm *term = frame->term;
    switch (term->form) {
    case FW_TERM_INSTANTIATE:
        fw_instantiate(machine, frame);
        break;
    case FW_TERM_SET:
        fw_set(machine, frame);
        break;
    case FW_TERM_CUPTO:
        fw_cupto(machine, frame);
        break;
    case FW_TERM_IF:
        choose_branch(machine, frame);
        break;
    case FW_TERM_SELECT:
        select_field(machine, frame);
        break;
    case FW_TERM_MATCH:
        fw_match(machine, frame);
        break;
    default:
        if (term->form == FW_TERM_APPLY && machine->strategy->is_by_name) {
            fw_apply_value(machine, frame, machine->value,
                           fw_suspend(machine, term->argument, frame->slots[FW_SLOT_ENVIRONMENT]));
        } else {
            evaluate_argument(machine, frame);
        }
    }
}

/* Fields wait in a list, not in the record, since a continuation may come back for another try. */
static void receive_field(FwMachine *machine, FwObject *frame) {
    FwObject *earlier = frame->slots[FW_SLOT_HELD];
    FwObject *finished = fw_pair(&machine->heap, FW_OBJECT_FINISHED, machine->value, earlier);
    finished->field = earlier ? earlier->field->next : frame->term->fields;
    finished->depth = earlier ? earlier->depth + 1 : 1;
    if (finished->field->next) {
        FwObject *environment = frame->slots[FW_SLOT_ENVIRONMENT];
        fw_push(machine, FW_FRAME_FIELD, frame->term, environment, finished);
        fw_go_to(machine, finished->field->next->term, environment);
        return;
    }
    FwObject *record = fw_object(&machine->heap, FW_OBJECT_RECORD, finished->depth);
    record->term = frame->term;
    for (; finished; finished = finished->slots[1]) {
        record->slots[finished->depth - 1] = finished->slots[0];
    }
    fw_give(machine, record);
}

void fw_continue(FwMachine *machine) {
    FwObject *frame = machine->frames;
    machine->frames = frame->slots[FW_SLOT_NEXT];
    switch (frame->form) {
    case FW_FRAME_OPERAND:
        receive_operand(machine, frame);
        break;
    case FW_FRAME_ARGUMENT:
        if (frame->term->form == FW_TERM_OPERATION) {
            fw_operate(machine, frame);
        } else {
            fw_apply_value(machine, frame, frame->slots[FW_SLOT_HELD], machine->value);
        }
        break;
    case FW_FRAME_CALL:
        fw_apply_value(machine, frame, machine->value, frame->slots[FW_SLOT_HELD]);
        break;
    case FW_FRAME_LET:
        if (fw_reduce(machine, FW_RULE_LET, frame)) {
            fw_enter_let(machine, frame->term, frame->slots[FW_SLOT_ENVIRONMENT], machine->value);
        }
        break;
    case FW_FRAME_GENERALIZE:
        fw_finish_generalization(machine, frame);
        break;
    case FW_FRAME_FIELD:
        receive_field(machine, frame);
        break;
    case FW_FRAME_SITE:
        *(FwObject **)table_get(&machine->site_slots, frame->term->variable, NULL) = machine->value;
        break;
    default:
        fw_reduce(machine, frame->form == FW_FRAME_MARK ? FW_RULE_END_SET : FW_RULE_END_HANDLE,
                  frame);
    }
}
