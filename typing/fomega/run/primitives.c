/* The operators, and what the constants of built_ins.def do. */
#include "typing/fomega/run/machine.h"

#include <string.h>

typedef struct Call {
    FwMachine *machine;
    const FwTerm *term;
    FwObject *first;  /* The argument, or the first of a pair. */
    FwObject *second; /* Of a pair. */
} Call;

static void give_number(const Call *call, FwObjectForm form, int64_t number) {
    fw_give(call->machine, fw_number(&call->machine->heap, form, number));
}

static void give_integer(const Call *call, int64_t number) {
    if (number < FW_INT_MIN || number > FW_INT_MAX) {
        fw_raise_built_in(call->machine, call->term, FW_BUILT_IN_OVERFLOW);
    } else {
        give_number(call, FW_OBJECT_INTEGER, number);
    }
}

/* The product, or if that needs more than 64 bits, some number that is out of range too. */
static int64_t multiply(int64_t left, int64_t right) {
    return left && llabs(right) > INT64_MAX / llabs(left) ? INT64_MAX : left * right;
}

static bool has_literal_form(const FwObject *value) {
    return value->form <= FW_OBJECT_UNIT;
}

void fw_operate(FwMachine *machine, FwObject *frame) {
    const FwTerm *term = frame->term;
    Call call = {machine, term, frame->slots[FW_SLOT_HELD], machine->value};
    bool is_equality = term->operation == FW_EQUAL;
    FwObjectForm form =
        is_equality && has_literal_form(call.first) ? call.first->form : FW_OBJECT_INTEGER;
    if (!fw_check_form(machine, term->operand, call.first, form) ||
        !fw_check_form(machine, term->argument, call.second, form) ||
        !fw_reduce(machine, FW_RULE_OPERATOR, frame)) {
        return;
    }
    int64_t left = call.first->number;
    int64_t right = call.second->number;
    if (is_equality || term->operation == FW_LESS) {
        give_number(&call, FW_OBJECT_BOOLEAN,
                    is_equality ? fw_same_literal(call.first, call.second) : left < right);
    } else if (term->operation == FW_TIMES) {
        give_integer(&call, multiply(left, right));
    } else {
        give_integer(&call, term->operation == FW_PLUS ? left + right : left - right);
    }
}

static void do_raise(const Call *call) {
    const FwObject *constructor = fw_constructor_of(call->first);
    if (constructor && constructor->binder->role == FW_ROLE_EXCEPTION) {
        fw_raise(call->machine, call->term, call->first);
    } else {
        fw_go_wrong(call->machine, call->term->argument, call->first);
    }
}

static void do_ref(const Call *call) {
    FwObject *cell = fw_object(&call->machine->heap, FW_OBJECT_CELL, 1);
    cell->number = ++call->machine->identities;
    cell->slots[0] = call->first;
    call->machine->effects++;
    fw_give(call->machine, cell);
}

static void do_deref(const Call *call) {
    fw_give(call->machine, call->first->slots[0]);
}

static void do_assign(const Call *call) {
    call->first->slots[0] = call->second;
    give_number(call, FW_OBJECT_UNIT, 0);
}

typedef enum Likeness { LIKE_SO_FAR, UNLIKE, INCOMPARABLE, MISSHAPEN } Likeness;
typedef VECTOR(FwObject *) Pairs;

static void push_pair(Pairs *pairs, FwObject *left, FwObject *right) {
    VECTOR_PUSH(pairs, right);
    VECTOR_PUSH(pairs, left);
}

static Likeness compare_records(Pairs *pairs, const FwObject *left, const FwObject *right) {
    uint32_t index = 0;
    for (const FwField *field = left->term->fields; field; field = field->next) {
        FwObject *other = fw_field_of(right, field->label);
        if (!other) {
            return MISSHAPEN;
        }
        push_pair(pairs, left->slots[index++], other);
    }
    return LIKE_SO_FAR;
}

/* Compares the outermost layer, and leaves the parts in `pairs`. */
static Likeness compare_layer(Pairs *pairs, FwObject *left, FwObject *right) {
    const FwObject *first = fw_constructor_of(left);
    const FwObject *second = fw_constructor_of(right);
    if (first || second) {
        if (!first || !second || first->binder->datatype != second->binder->datatype) {
            return MISSHAPEN;
        }
        if (fw_same_constructor(first, second) && left->form == FW_OBJECT_CONSTRUCTED) {
            push_pair(pairs, left->slots[1], right->slots[1]);
        }
        return fw_same_constructor(first, second) ? LIKE_SO_FAR : UNLIKE;
    }
    if (left->form == FW_OBJECT_RECORD) {
        return compare_records(pairs, left, right);
    }
    if (!has_literal_form(left) && left->form != FW_OBJECT_CELL && left->form != FW_OBJECT_PROMPT) {
        return INCOMPARABLE;
    }
    if (left->form != right->form) {
        return MISSHAPEN;
    }
    return fw_same_literal(left, right) ? LIKE_SO_FAR : UNLIKE;
}

/* Shared parts can make this take far longer than the values are large, so it takes fuel. */
static void do_equal(const Call *call) {
    FwMachine *machine = call->machine;
    FwObject *argument = machine->value;
    Pairs pairs = {0};
    Likeness likeness = compare_layer(&pairs, call->first, call->second);
    while (likeness == LIKE_SO_FAR && pairs.count && fw_spend(machine)) {
        pairs.count -= 2;
        likeness = compare_layer(&pairs, pairs.items[pairs.count + 1], pairs.items[pairs.count]);
    }
    VECTOR_RELEASE(&pairs);
    if (likeness == MISSHAPEN) {
        fw_go_wrong(machine, call->term->argument, argument);
    } else if (likeness == INCOMPARABLE) {
        fw_raise_built_in(machine, call->term, FW_BUILT_IN_DOMAIN);
    } else {
        give_number(call, FW_OBJECT_BOOLEAN, likeness == LIKE_SO_FAR);
    }
}

/* Division rounds down, as in SML. */
static void divide(const Call *call, bool wants_remainder) {
    int64_t dividend = call->first->number;
    int64_t divisor = call->second->number;
    if (!divisor) {
        fw_raise_built_in(call->machine, call->term, FW_BUILT_IN_DIV);
        return;
    }
    int64_t quotient = dividend / divisor - (dividend % divisor && (dividend < 0) != (divisor < 0));
    give_integer(call, wants_remainder ? dividend - quotient * divisor : quotient);
}

static void do_div(const Call *call) {
    divide(call, false);
}

static void do_mod(const Call *call) {
    divide(call, true);
}

static void do_print(const Call *call) {
    FwMachine *machine = call->machine;
    size_t length = (size_t)call->first->number;
    if (machine->options.print) {
        machine->options.print(machine->options.context, fw_string_bytes(call->first), length);
    } else if (fw_has_room(machine, machine->run.output.length + length)) {
        buffer_append_bytes(&machine->run.output, fw_string_bytes(call->first), length);
    }
    give_number(call, FW_OBJECT_UNIT, 0);
}

static void do_join(const Call *call) {
    size_t first = (size_t)call->first->number;
    size_t second = (size_t)call->second->number;
    if (fw_has_room(call->machine, first + second)) {
        FwObject *string = fw_string(&call->machine->heap, first + second);
        memcpy(fw_string_bytes(string), fw_string_bytes(call->first), first);
        memcpy(fw_string_bytes(string) + first, fw_string_bytes(call->second), second);
        fw_give(call->machine, string);
    }
}

static void do_size(const Call *call) {
    give_integer(call, call->first->number);
}

static void do_byte_at(const Call *call) {
    int64_t index = call->second->number;
    if (index < 0 || index >= call->first->number) {
        fw_raise_built_in(call->machine, call->term, FW_BUILT_IN_SUBSCRIPT);
    } else {
        give_integer(call, (unsigned char)fw_string_bytes(call->first)[index]);
    }
}

static void do_of_byte(const Call *call) {
    if (call->first->number < 0 || call->first->number > UINT8_MAX) {
        fw_raise_built_in(call->machine, call->term, FW_BUILT_IN_DOMAIN);
        return;
    }
    FwObject *string = fw_string(&call->machine->heap, 1);
    *fw_string_bytes(string) = (char)call->first->number;
    fw_give(call->machine, string);
}

enum { ANY_FORM = -1, NO_PAIR = -2 };

/* Each with the forms of its argument. */
static const struct {
    void (*perform)(const Call *call);
    int first;
    int second;
} PRIMITIVES[FW_BUILT_IN_COUNT] = {
    [FW_BUILT_IN_RAISE] = {do_raise, ANY_FORM, NO_PAIR},
    [FW_BUILT_IN_REF] = {do_ref, ANY_FORM, NO_PAIR},
    [FW_BUILT_IN_DEREF] = {do_deref, FW_OBJECT_CELL, NO_PAIR},
    [FW_BUILT_IN_ASSIGN] = {do_assign, FW_OBJECT_CELL, ANY_FORM},
    [FW_BUILT_IN_EQUAL] = {do_equal, ANY_FORM, ANY_FORM},
    [FW_BUILT_IN_DIVIDE] = {do_div, FW_OBJECT_INTEGER, FW_OBJECT_INTEGER},
    [FW_BUILT_IN_MODULO] = {do_mod, FW_OBJECT_INTEGER, FW_OBJECT_INTEGER},
    [FW_BUILT_IN_PRINT] = {do_print, FW_OBJECT_STRING, NO_PAIR},
    [FW_BUILT_IN_JOIN] = {do_join, FW_OBJECT_STRING, FW_OBJECT_STRING},
    [FW_BUILT_IN_SIZE] = {do_size, FW_OBJECT_STRING, NO_PAIR},
    [FW_BUILT_IN_BYTE_AT] = {do_byte_at, FW_OBJECT_STRING, FW_OBJECT_INTEGER},
    [FW_BUILT_IN_OF_BYTE] = {do_of_byte, FW_OBJECT_INTEGER, NO_PAIR},
};

static bool fits(const FwObject *value, int form) {
    return form == NO_PAIR || (value && (form == ANY_FORM || (int)value->form == form));
}

static void call_primitive(FwMachine *machine, FwObject *frame, FwBuiltIn primitive) {
    Call call = {machine, frame->term, machine->value, NULL};
    if (PRIMITIVES[primitive].second != NO_PAIR) {
        call.first = fw_field_of(machine->value, names_number(&machine->document->names, 1));
        call.second = fw_field_of(machine->value, names_number(&machine->document->names, 2));
    }
    if (!fits(call.first, PRIMITIVES[primitive].first) ||
        !fits(call.second, PRIMITIVES[primitive].second)) {
        fw_go_wrong(machine, frame->term->argument, machine->value);
    } else if (fw_reduce(machine,
                         primitive == FW_BUILT_IN_RAISE ? FW_RULE_RAISE : FW_RULE_PRIMITIVE,
                         frame)) {
        PRIMITIVES[primitive].perform(&call);
    }
}

void fw_apply_constant(FwMachine *machine, FwObject *frame, FwObject *function) {
    const FwBinder *constant = fw_without_types(function)->binder;
    if (PRIMITIVES[constant->built_in].perform) {
        call_primitive(machine, frame, constant->built_in);
    } else if (constant->has_argument) {
        fw_give(machine, fw_pair(&machine->heap, FW_OBJECT_CONSTRUCTED, function, machine->value));
    } else {
        fw_go_wrong(machine, frame->term->operand, function);
    }
}
