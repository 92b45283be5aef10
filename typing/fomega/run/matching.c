/* Pattern matching, and exceptions, whose handlers are matches. */
#include "typing/fomega/run/machine.h"

#include <string.h>

typedef struct Attempt {
    FwMachine *machine;
    FwObject *environment; /* With the variables matched so far. */
    bool is_misshapen;     /* Some part of the value is not of the pattern's type. */
} Attempt;

FwObject *fw_constructor_of(FwObject *value) {
    FwObject *head =
        fw_without_types(value->form == FW_OBJECT_CONSTRUCTED ? value->slots[0] : value);
    bool is_complete = head->form == FW_OBJECT_CONSTANT && head->binder->datatype &&
                       head->binder->has_argument == (value->form == FW_OBJECT_CONSTRUCTED);
    return is_complete ? head : NULL;
}

/* Each run of a declaration makes a new exception. */
bool fw_same_constructor(const FwObject *left, const FwObject *right) {
    bool is_generative = left->binder->role == FW_ROLE_EXCEPTION && !left->binder->built_in;
    return is_generative ? left == right : left->binder == right->binder;
}

bool fw_same_literal(const FwObject *left, const FwObject *right) {
    return left->number == right->number &&
           (left->form != FW_OBJECT_STRING ||
            !memcmp(fw_string_bytes(left), fw_string_bytes(right), (size_t)left->number));
}

static bool require(Attempt *attempt, bool has_shape) {
    attempt->is_misshapen |= !has_shape;
    return has_shape;
}

static bool matches(Attempt *attempt, const FwPattern *pattern, FwObject *value);

static bool matches_constructor(Attempt *attempt, const FwPattern *pattern, FwObject *value) {
    const FwBinder *wanted = pattern->constructor;
    if (wanted && wanted->built_in == FW_BUILT_IN_REF) {
        return require(attempt, value->form == FW_OBJECT_CELL) &&
               matches(attempt, pattern->inner, value->slots[0]);
    }
    const FwObject *found = fw_constructor_of(value);
    if (!require(attempt, wanted && found && found->binder->datatype == wanted->datatype &&
                              wanted->has_argument == (pattern->inner != NULL))) {
        return false;
    }
    const FwObject *declared = fw_find(attempt->environment, wanted);
    return (declared ? found == declared->slots[0] : found->binder == wanted) &&
           (!pattern->inner || matches(attempt, pattern->inner, value->slots[1]));
}

static bool matches_record(Attempt *attempt, const FwPattern *pattern, const FwObject *value) {
    for (const FwField *field = pattern->fields; field; field = field->next) {
        FwObject *part = fw_field_of(value, field->label);
        if (!require(attempt, part) || !matches(attempt, field->pattern, part)) {
            return false;
        }
    }
    return true;
}

static bool matches(Attempt *attempt, const FwPattern *pattern, FwObject *value) {
    switch (pattern->form) {
    case FW_PATTERN_LITERAL:
        return require(attempt, value->form == (FwObjectForm)pattern->literal.form) &&
               fw_same_literal(value, fw_literal_value(attempt->machine, &pattern->literal));
    case FW_PATTERN_VARIABLE:
        attempt->environment =
            fw_extend(&attempt->machine->heap, attempt->environment, pattern->binder, value);
        return !pattern->inner || matches(attempt, pattern->inner, value);
    case FW_PATTERN_CONSTRUCTOR:
        return matches_constructor(attempt, pattern, value);
    case FW_PATTERN_RECORD:
        return matches_record(attempt, pattern, value);
    default:
        return true;
    }
}

/* Goes to the first of the frame's arms that matches, or goes wrong. Else returns false. */
static bool take_arm(FwMachine *machine, const FwObject *frame, FwObject *value) {
    for (const FwArm *arm = frame->term->arms; arm; arm = arm->next) {
        Attempt attempt = {machine, frame->slots[FW_SLOT_ENVIRONMENT], false};
        if (matches(&attempt, arm->pattern, value)) {
            fw_go_to(machine, arm->body, attempt.environment);
            return true;
        }
        if (attempt.is_misshapen) {
            FwTerm handled = {.location = {frame->term->location.anchor, arm->pattern->span}};
            handled.type = fw_built_in_type(&machine->document->checker, FW_BUILT_IN_EXCEPTION);
            fw_go_wrong(machine, frame->form == FW_FRAME_HANDLER ? &handled : frame->term->operand,
                        value);
            return true;
        }
    }
    return false;
}

void fw_match(FwMachine *machine, FwObject *frame) {
    if (fw_reduce(machine, FW_RULE_MATCH, frame) && !take_arm(machine, frame, machine->value)) {
        fw_raise_built_in(machine, frame->term, FW_BUILT_IN_MATCH);
    }
}

void fw_raise(FwMachine *machine, const FwTerm *at, FwObject *exception) {
    while (machine->frames) {
        FwObject *frame = machine->frames;
        machine->frames = frame->slots[FW_SLOT_NEXT];
        if (frame->form == FW_FRAME_HANDLER && take_arm(machine, frame, exception)) {
            return;
        }
    }
    fw_stop_uncaught(machine, at, exception);
}

void fw_raise_built_in(FwMachine *machine, const FwTerm *at, FwBuiltIn exception) {
    fw_raise(machine, at, fw_constant(machine, machine->document->checker.built_ins[exception]));
}
