/* Values of the Basis Library. One that library.fw defines, under its name and at its type, gets
 * that definition. Any other is declared as a constant. */
#include "typing/fomega/elaborate/elaborator.h"

#include <string.h>

const FwBinder *fw_library_find(FwElaborator *elaborator, const char *name, bool is_type) {
    return fw_checker_find(&elaborator->library->checker,
                           names_intern_text(elaborator->names, name), is_type);
}

const FwBinder *fw_need(FwElaborator *elaborator, const FwBinder *binder) {
    table_put(&elaborator->needed, binder, NULL, elaborator);
    return binder;
}

bool fw_is_boolean(const FwElaborator *elaborator, const Binding *binding, FwLiteral *literal) {
    if (binding->status != STATUS_CONSTRUCTOR ||
        fw_constructed_type(elaborator, binding->scheme)->name !=
            elaborator->program->primitives->names[PRIMITIVE_BOOL]) {
        return false;
    }
    *literal = (FwLiteral){.form = FW_BOOLEAN, .number = !strcmp(binding->name->text, "true")};
    return true;
}

/* The variable of an overloaded operator's scheme, or NULL. */
static Type *overloaded_variable(const FwElaborator *elaborator, Type *scheme) {
    Type *type = fw_sml_head(elaborator, scheme);
    while ((type->kind == TYPE_FUNCTION || type->kind == TYPE_RECORD) && type->count) {
        type = fw_sml_head(elaborator, type->parts[0]);
    }
    return type->kind == TYPE_VARIABLE && type->classes ? type : NULL;
}

static const FwType *operand_type(FwElaborator *elaborator, Type *variable, Type *scheme,
                                  Type *instance) {
    Table images = {0};
    fw_match_types(elaborator, scheme, instance, &images);
    Type *image = table_get(&images, variable, NULL);
    table_release(&images);
    return image ? fw_elaborate_type(elaborator, fw_sml_head(elaborator, image)) : &FW_ERROR_TYPE;
}

static const FwType *quantify(FwElaborator *elaborator, Type *scheme, const FwValue *value,
                              size_t first) {
    if (first == value->count) {
        return fw_elaborate_type(elaborator, scheme);
    }
    FwBinder *variable = fw_abstract_variable(elaborator, value->quantified[first]);
    return fw_type_bind(&elaborator->store, FW_TYPE_FORALL, variable,
                        quantify(elaborator, scheme, value, first + 1));
}

static const FwBinder *definition_of(FwElaborator *elaborator, const char *opened,
                                     const char *prefix, const Binding *binding,
                                     const FwType *type) {
    Buffer path = {0};
    buffer_format(&path, "%s%s", opened, prefix);
    const Name *name = fw_value_name(elaborator, buffer_text(&path), binding->name);
    const FwBinder *binder = fw_library_find(elaborator, name->text, false);
    buffer_release(&path);
    return binder && fw_type_equal(&elaborator->store, binder->type, type, NULL) ? binder : NULL;
}

/* Tries the name as written, in each structure that is open, and as the top level has it. */
static const FwBinder *find_definition(FwElaborator *elaborator, const char *prefix,
                                       const Binding *binding, const FwType *type) {
    const FwBinder *binder = definition_of(elaborator, "", prefix, binding, type);
    for (size_t index = elaborator->opened.count; !binder && index--;) {
        binder = definition_of(elaborator, elaborator->opened.items[index], prefix, binding, type);
    }
    return binder ? binder : definition_of(elaborator, "", "", binding, type);
}

static const FwBinder *declare_constant(FwElaborator *elaborator, const char *prefix,
                                        const Binding *binding, const FwType *type) {
    bool is_exception = binding->status == STATUS_EXCEPTION;
    FwBinder *binder =
        fw_binder(elaborator->arena, is_exception ? FW_ROLE_EXCEPTION : FW_ROLE_CONSTANT,
                  fw_value_name(elaborator, prefix, binding->name));
    binder->is_global = true;
    FwDeclaration *declaration = fw_declaration(
        elaborator->arena, is_exception ? FW_DECLARE_EXCEPTION : FW_DECLARE_CONSTANT, binder, NULL);
    declaration->definitions->annotation = type;
    VECTOR_PUSH(&elaborator->constants, declaration);
    return binder;
}

/* The library's schemes share no variable with the program's, so all of theirs are new. */
static FwValue *import(FwElaborator *elaborator, const Binding *binding, const char *prefix) {
    FwValue *value = fw_scheme_of(elaborator, binding->scheme);
    size_t scope = elaborator->rebindings.count;
    size_t abstraction_count = elaborator->abstraction_count;
    elaborator->abstraction_count = 0;
    const FwType *type = quantify(elaborator, binding->scheme, value, 0);
    fw_restore_variables(elaborator, scope);
    elaborator->abstraction_count = abstraction_count;
    const FwBinder *defined = find_definition(elaborator, prefix, binding, type);
    value->binder = defined ? defined : declare_constant(elaborator, prefix, binding, type);
    return value;
}

/* `+` at int is `Int.+`, and so on. */
static FwValue *import_overloaded(FwElaborator *elaborator, const Binding *binding,
                                  const Type *variable, const FwType *operand) {
    size_t scope = elaborator->rebindings.count;
    Buffer prefix = {0};
    buffer_format(&prefix, "%s_",
                  operand->form == FW_TYPE_NAMED ? operand->binder->name->text : "");
    fw_assign_variable(elaborator, variable, operand);
    FwValue *value = import(elaborator, binding, buffer_text(&prefix));
    fw_restore_variables(elaborator, scope);
    buffer_release(&prefix);
    return value;
}

const FwValue *fw_find_value(FwElaborator *elaborator, const Binding *binding,
                             const LongIdentifier *written, Type *instance) {
    FwValue *value = table_get(&elaborator->values, binding, NULL);
    if (value) {
        return value;
    }
    Type *variable = overloaded_variable(elaborator, binding->scheme);
    const FwType *operand =
        variable ? operand_type(elaborator, variable, binding->scheme, instance) : NULL;
    value = table_get(&elaborator->values, binding, operand);
    if (!value) {
        value = variable ? import_overloaded(elaborator, binding, variable, operand)
                         : import(elaborator, binding, fw_prefix(elaborator, written, false));
        table_put(&elaborator->values, binding, operand, value);
    }
    return value;
}
