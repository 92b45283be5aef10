/* SML types as constructors of kind *, and the types that tell one instance from another. */
#include "typing/fomega/elaborate/elaborator.h"

#include <string.h>

enum { LETTERS = 26 };

static const FwType *unit_type(const FwElaborator *elaborator) {
    return fw_built_in_type(&elaborator->library->checker, FW_BUILT_IN_UNIT);
}

/* Follows links, and unfolds the abbreviations that the output does not declare. */
static Type *visible_head(const FwElaborator *elaborator, Type *type) {
    type = type_resolve(type);
    bool is_declared =
        type->kind == TYPE_CONSTRUCTED && table_get(&elaborator->type_names, type->name, NULL);
    return is_declared ? type : fw_sml_head(elaborator, type);
}

static const FwType *elaborate_record(FwElaborator *elaborator, const Type *record) {
    if (!record->count) {
        return unit_type(elaborator);
    }
    FwTypeField *fields = memory_zeroed(record->count, sizeof *fields);
    for (uint32_t index = 0; index < record->count; index++) {
        fields[index].label =
            fw_label(elaborator, type_label(elaborator->program->names, record, index));
        fields[index].type = fw_elaborate_type(elaborator, record->parts[index]);
    }
    const FwType *type = fw_type_record(&elaborator->store, fields, record->count);
    free(fields);
    return type;
}

static const FwType *apply_to_all(FwElaborator *elaborator, const FwType *type,
                                  Type *const *arguments, size_t count) {
    for (size_t index = 0; index < count; index++) {
        type = fw_type_apply(&elaborator->store, type,
                             fw_elaborate_type(elaborator, arguments[index]));
    }
    return type;
}

static const FwType *elaborate_head(FwElaborator *elaborator, const Type *type) {
    const FwType *result;
    const FwTypeName *name;
    switch (type->kind) {
    case TYPE_VARIABLE:
        /* Nothing depends on a variable that no binding around it generalises. */
        result = table_get(&elaborator->type_variables, type, NULL);
        return result ? result : unit_type(elaborator);
    case TYPE_RECORD:
        return elaborate_record(elaborator, type);
    case TYPE_FUNCTION:
        result = fw_elaborate_type(elaborator, type->parts[0]);
        return fw_type_arrow(&elaborator->store, result,
                             fw_elaborate_type(elaborator, type->parts[1]));
    case TYPE_CONSTRUCTED:
        name = fw_find_type_name(elaborator, type->name);
        result = apply_to_all(elaborator, name->binder->type, name->captured, name->count);
        return apply_to_all(elaborator, result, type->parts, type->count);
    default:
        elaborator->is_too_large = true; /* Only spent fuel leaves an error in a correct program. */
        return &FW_ERROR_TYPE;
    }
}

const FwType *fw_elaborate_type(FwElaborator *elaborator, Type *type) {
    if (!fw_store_enter(&elaborator->store)) {
        return &FW_ERROR_TYPE;
    }
    const FwType *result = elaborate_head(elaborator, visible_head(elaborator, type));
    fw_store_leave(&elaborator->store);
    return result;
}

void fw_collect_variables(FwElaborator *elaborator, Type *type, bool only_new_generics, Table *seen,
                          FwTypeVariables *found) {
    type = visible_head(elaborator, type);
    if (table_get(seen, type, NULL) || !fw_store_enter(&elaborator->store)) {
        return;
    }
    table_put(seen, type, NULL, type);
    if (type->kind == TYPE_VARIABLE &&
        (!only_new_generics ||
         (type->level == LEVEL_GENERIC && !table_get(&elaborator->type_variables, type, NULL)))) {
        VECTOR_PUSH(found, type);
    }
    const FwTypeName *name = type->kind == TYPE_CONSTRUCTED
                                 ? table_get(&elaborator->type_names, type->name, NULL)
                                 : NULL;
    for (size_t index = 0; name && index < name->count; index++) {
        fw_collect_variables(elaborator, name->captured[index], only_new_generics, seen, found);
    }
    for (uint32_t index = 0; index < type->count; index++) {
        fw_collect_variables(elaborator, type->parts[index], only_new_generics, seen, found);
    }
    fw_store_leave(&elaborator->store);
}

void fw_assign_variable(FwElaborator *elaborator, const Type *variable, const FwType *type) {
    VECTOR_PUSH(&elaborator->rebindings,
                (FwRebinding){variable, table_get(&elaborator->type_variables, variable, NULL),
                              elaborator->abstraction_count});
    table_put(&elaborator->type_variables, variable, NULL, (void *)type);
}

/* An explicit variable keeps its name, without the prime and the marks after it. */
FwBinder *fw_abstract_variable(FwElaborator *elaborator, const Type *variable) {
    char letter[] = {(char)('a' + elaborator->abstraction_count % LETTERS), '\0'};
    const char *written = variable->spelling ? variable->spelling->text : "";
    written += strspn(written, "'_0123456789");
    FwBinder *binder = fw_fresh(elaborator, *written ? written : letter);
    binder->role = FW_ROLE_TYPE;
    binder->kind = &FW_STAR;
    fw_type_declare_variable(&elaborator->store, binder);
    fw_assign_variable(elaborator, variable, binder->type);
    elaborator->abstraction_count++;
    return binder;
}

void fw_restore_variables(FwElaborator *elaborator, size_t count) {
    while (elaborator->rebindings.count > count) {
        FwRebinding rebinding = elaborator->rebindings.items[--elaborator->rebindings.count];
        table_put(&elaborator->type_variables, rebinding.variable, NULL, (void *)rebinding.outer);
        elaborator->abstraction_count = rebinding.abstraction_count;
    }
}

void fw_match_types(FwElaborator *elaborator, Type *scheme, Type *instance, Table *images) {
    scheme = type_resolve(scheme);
    if (table_get(images, scheme, NULL) || !fw_store_enter(&elaborator->store)) {
        return;
    }
    table_put(images, scheme, NULL, instance);
    instance = type_resolve(instance);
    if (scheme->kind != TYPE_CONSTRUCTED || instance->kind != TYPE_CONSTRUCTED ||
        scheme->name != instance->name) {
        Type *head = fw_sml_head(elaborator, scheme);
        if (head->kind == TYPE_VARIABLE) {
            table_put(images, head, NULL, instance);
        }
        scheme = head;
        instance = fw_sml_head(elaborator, instance);
    }
    for (uint32_t index = 0; scheme != instance && index < scheme->count && index < instance->count;
         index++) {
        fw_match_types(elaborator, scheme->parts[index], instance->parts[index], images);
    }
    fw_store_leave(&elaborator->store);
}

/* Within its own definition a function has its scheme, so each variable is its own image. */
FwTerm *fw_instance(FwElaborator *elaborator, FwTerm *term, const FwValue *value, Type *scheme,
                    Type *instance) {
    Table images = {0};
    if (value->count) {
        fw_match_types(elaborator, scheme, instance, &images);
    }
    for (size_t index = 0; index < value->count; index++) {
        Type *image = table_get(&images, value->quantified[index], NULL);
        const FwType *type =
            fw_elaborate_type(elaborator, image ? image : value->quantified[index]);
        term = fw_annotated(elaborator->arena, FW_TERM_INSTANTIATE, type, term);
    }
    table_release(&images);
    return term;
}

FwValue *fw_scheme_of(FwElaborator *elaborator, Type *scheme) {
    Table seen = {0};
    FwTypeVariables variables = {0};
    fw_collect_variables(elaborator, scheme, true, &seen, &variables);
    FwValue *value = ARENA_NEW(elaborator->arena, FwValue);
    value->quantified =
        arena_copy(elaborator->arena, variables.items, variables.count * sizeof(Type *));
    value->count = variables.count;
    table_release(&seen);
    VECTOR_RELEASE(&variables);
    return value;
}
