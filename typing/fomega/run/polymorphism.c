/* Type abstraction and application: all that tells the standard strategies from the ML-like ones.
 * Types never steer a run, so they are kept only for a trace to show. */
#include "typing/fomega/run/machine.h"

/* A trace follows a placeholder this far into a value. Beyond, it shows the variable's name. */
enum { DEEPEST_SUBSTITUTION = 1000 };

void fw_evaluate_generalization(FwMachine *machine) {
    const FwTerm *term = machine->term;
    FwHeap *heap = &machine->heap;
    if (!machine->strategy->is_ml_like || term->is_function) {
        fw_give(machine, fw_enclose(heap, FW_OBJECT_CLOSURE, term, machine->environment));
        return;
    }
    heap->era++;
    FwObject *placeholder = fw_object(heap, FW_OBJECT_PLACEHOLDER, 0);
    placeholder->binder = term->binder;
    placeholder->depth = machine->effects;
    fw_push(machine, FW_FRAME_GENERALIZE, term, NULL, placeholder);
    fw_go_to(machine, term->body, fw_extend(heap, machine->environment, term->binder, placeholder));
}

void fw_finish_generalization(FwMachine *machine, FwObject *frame) {
    FwObject *placeholder = frame->slots[FW_SLOT_HELD];
    FwObject *generic = fw_pair(&machine->heap, FW_OBJECT_GENERIC, machine->value, placeholder);
    generic->term = frame->term;
    generic->depth = machine->effects - placeholder->depth;
    fw_give(machine, generic);
}

typedef struct Substitution {
    FwHeap *heap;
    const FwObject *placeholder;
    FwObject *type;
    Table images;
} Substitution;

/* [A/u]V. What is older than the placeholder cannot hold it, and a cell must stay one cell. */
static FwObject *substitute(Substitution *substitution, FwObject *object, uint32_t depth) {
    if (object == substitution->placeholder) {
        return substitution->type;
    }
    if (!object || !object->count || object->era < substitution->placeholder->era ||
        object->form == FW_OBJECT_CELL || depth > DEEPEST_SUBSTITUTION) {
        return object;
    }
    FwObject *image = table_get(&substitution->images, object, NULL);
    if (!image) {
        image = fw_object_copy(substitution->heap, object);
        image->era = substitution->heap->era;
        for (uint32_t index = 0; index < object->count; index++) {
            image->slots[index] = substitute(substitution, object->slots[index], depth + 1);
        }
        table_put(&substitution->images, object, NULL, image);
    }
    return image;
}

static FwObject *instance_of_generic(FwMachine *machine, FwObject *generic, FwObject *type) {
    if (generic->depth) {
        machine->blamed = generic->term;
    }
    if (!type) {
        return generic->slots[0];
    }
    Substitution substitution = {&machine->heap, generic->slots[1], type, {0}};
    FwObject *instance = substitute(&substitution, generic->slots[0], 0);
    table_release(&substitution.images);
    return instance;
}

static FwObject *type_argument(FwMachine *machine, const FwObject *frame) {
    const FwType *type = frame->term->annotation;
    FwObject *environment = type->youngest ? frame->slots[FW_SLOT_ENVIRONMENT] : NULL;
    FwObject *binding = type->form == FW_TYPE_NAMED ? fw_find(environment, type->binder) : NULL;
    if (binding) {
        return binding->slots[0];
    }
    FwObject *argument = fw_enclose(&machine->heap, FW_OBJECT_TYPE, NULL, environment);
    argument->type = type;
    return argument;
}

static FwObject *with_type(FwMachine *machine, FwObject *value, FwObject *type) {
    return type ? fw_pair(&machine->heap, FW_OBJECT_INSTANCE, value, type) : value;
}

void fw_instantiate(FwMachine *machine, FwObject *frame) {
    FwObject *value = machine->value;
    FwObject *type = machine->options.trace ? type_argument(machine, frame) : NULL;
    FwObjectForm form = fw_without_types(value)->form;
    bool is_closure = form == FW_OBJECT_CLOSURE && value->term->form == FW_TERM_GENERALIZE;
    if (form == FW_OBJECT_CONSTANT) {
        fw_give(machine, with_type(machine, value, type));
    } else if (!is_closure && form != FW_OBJECT_GENERIC && form != FW_OBJECT_CONTINUATION) {
        fw_go_wrong(machine, frame->term->operand, value);
    } else if (!fw_reduce(machine, FW_RULE_TYPE_BETA, frame)) {
        return;
    } else if (is_closure) {
        fw_go_to(machine, value->term->body,
                 fw_extend(&machine->heap, value->slots[FW_SLOT_ENVIRONMENT], value->term->binder,
                           type));
    } else {
        fw_give(machine, form == FW_OBJECT_GENERIC ? instance_of_generic(machine, value, type)
                                                   : with_type(machine, value, type));
    }
}
