/* Type names and their constructors. Every type declaration goes to the top level of the output. */
#include "typing/fomega/elaborate/elaborator.h"

#include <inttypes.h>
#include <string.h>

static FwBinder *global_binder(FwElaborator *elaborator, FwRole role, const Name *name) {
    FwBinder *binder = fw_binder(elaborator->arena, role, name);
    binder->is_global = true;
    if (role == FW_ROLE_TYPE) {
        fw_type_declare(&elaborator->store, binder);
    }
    return binder;
}

static FwTypeName *enter_type_name(FwElaborator *elaborator, const TypeName *name,
                                   const FwBinder *binder) {
    FwTypeName *entry = ARENA_NEW(elaborator->arena, FwTypeName);
    entry->binder = binder;
    table_put(&elaborator->type_names, name, NULL, entry);
    return entry;
}

static FwDefinition *define_type(FwElaborator *elaborator, const TypeName *name) {
    FwDefinition *definition = ARENA_NEW(elaborator->arena, FwDefinition);
    definition->binder =
        global_binder(elaborator, FW_ROLE_TYPE, fw_type_name(elaborator, name->home, name->name));
    enter_type_name(elaborator, name, definition->binder);
    return definition;
}

/* Adds parameters for these variables at `last`, and returns the new end of the list. */
static FwDefinition **add_parameters(FwElaborator *elaborator, FwDefinition **last,
                                     Type *const *variables, size_t count) {
    for (size_t index = 0; index < count; index++, last = &(*last)->next) {
        *last = ARENA_NEW(elaborator->arena, FwDefinition);
        (*last)->binder = fw_abstract_variable(elaborator, type_resolve(variables[index]));
    }
    return last;
}

static FwDefinition *define_constructor(FwElaborator *elaborator, const FwBinder *datatype,
                                        const Name *name, const FwType *argument) {
    FwDefinition *definition = ARENA_NEW(elaborator->arena, FwDefinition);
    definition->binder =
        global_binder(elaborator, FW_ROLE_CONSTRUCTOR, fw_value_name(elaborator, "", name));
    definition->annotation = argument;
    table_put(&elaborator->constructors, datatype, name, definition->binder);
    return definition;
}

static const FwType *argument_of(FwElaborator *elaborator, const Binding *constructor) {
    const Type *scheme = fw_sml_head(elaborator, constructor->scheme);
    return scheme->kind == TYPE_FUNCTION ? fw_elaborate_type(elaborator, scheme->parts[0]) : NULL;
}

/* The variables in the group's constructors that are not parameters. */
static void find_captured(FwElaborator *elaborator, const TypeBinding *group,
                          FwTypeVariables *captured) {
    Table seen = {0};
    for (const TypeBinding *member = group; member; member = member->next) {
        const Binding *datatype = fw_fact(elaborator, member)->binding;
        for (uint32_t index = 0; index < datatype->type_name->arity; index++) {
            table_put(&seen, datatype->type_name->parameters[index], NULL, &seen);
        }
        for (uint32_t index = 0; index < datatype->constructor_count; index++) {
            fw_collect_variables(elaborator, datatype->constructors[index]->scheme, false, &seen,
                                 captured);
        }
    }
    table_release(&seen);
}

static void define_constructors(FwElaborator *elaborator, FwDefinition *definition,
                                const Binding *datatype) {
    size_t scope = elaborator->rebindings.count;
    const TypeName *name = datatype->type_name;
    const FwTypeName *entry = fw_find_type_name(elaborator, name);
    FwDefinition **last =
        add_parameters(elaborator, &definition->parameters, entry->captured, entry->count);
    add_parameters(elaborator, last, name->parameters, name->arity);
    last = &definition->constructors;
    for (uint32_t index = 0; index < datatype->constructor_count; index++, last = &(*last)->next) {
        const Binding *constructor = datatype->constructors[index];
        *last = define_constructor(elaborator, definition->binder, constructor->name,
                                   argument_of(elaborator, constructor));
    }
    fw_restore_variables(elaborator, scope);
}

void fw_elaborate_datatypes(FwElaborator *elaborator, const TypeBinding *group) {
    FwTypeVariables captured = {0};
    find_captured(elaborator, group, &captured);
    FwDeclaration *declaration = ARENA_NEW(elaborator->arena, FwDeclaration);
    declaration->form = FW_DECLARE_DATA;
    FwDefinition **last = &declaration->definitions;
    for (const TypeBinding *member = group; member; member = member->next, last = &(*last)->next) {
        const TypeName *name = fw_fact(elaborator, member)->binding->type_name;
        *last = define_type(elaborator, name);
        FwTypeName *entry = table_get(&elaborator->type_names, name, NULL);
        entry->captured =
            arena_copy(elaborator->arena, captured.items, captured.count * sizeof(Type *));
        entry->count = captured.count;
    }
    FwDefinition *definition = declaration->definitions;
    for (const TypeBinding *member = group; member; member = member->next) {
        define_constructors(elaborator, definition, fw_fact(elaborator, member)->binding);
        definition = definition->next;
    }
    VECTOR_PUSH(&elaborator->declarations, declaration);
    VECTOR_RELEASE(&captured);
}

static const FwType *type_function_of(FwElaborator *elaborator, const TypeName *name,
                                      uint32_t first) {
    if (first == name->arity) {
        return fw_elaborate_type(elaborator, name->definition);
    }
    FwBinder *parameter = fw_abstract_variable(elaborator, name->parameters[first]);
    return fw_type_bind(&elaborator->store, FW_TYPE_LAMBDA, parameter,
                        type_function_of(elaborator, name, first + 1));
}

void fw_elaborate_abbreviations(FwElaborator *elaborator, const TypeBinding *bindings) {
    for (; bindings; bindings = bindings->next) {
        const TypeName *name = fw_fact(elaborator, bindings)->binding->type_name;
        size_t scope = elaborator->rebindings.count;
        const FwType *expansion = type_function_of(elaborator, name, 0);
        fw_restore_variables(elaborator, scope);
        FwDeclaration declaration = {FW_DECLARE_TYPE, define_type(elaborator, name)};
        declaration.definitions->annotation = expansion;
        VECTOR_PUSH(&elaborator->declarations,
                    arena_copy(elaborator->arena, &declaration, sizeof declaration));
    }
}

/* Foreign types */

static const FwTypeName *declare_foreign_type(FwElaborator *elaborator, const TypeName *name) {
    FwDefinition *definition = define_type(elaborator, name);
    size_t scope = elaborator->rebindings.count;
    size_t abstraction_count = elaborator->abstraction_count;
    elaborator->abstraction_count = 0;
    add_parameters(elaborator, &definition->parameters, name->parameters, name->arity);
    fw_restore_variables(elaborator, scope);
    elaborator->abstraction_count = abstraction_count;
    VECTOR_PUSH(&elaborator->foreign_types, definition);
    FwTypeName *entry = table_get(&elaborator->type_names, name, NULL);
    entry->foreign = definition;
    return entry;
}

const FwTypeName *fw_find_type_name(FwElaborator *elaborator, const TypeName *name) {
    const FwTypeName *known = table_get(&elaborator->type_names, name, NULL);
    if (known) {
        return known;
    }
    const Name *spelling = fw_type_name(elaborator, name->home, name->name);
    const FwBinder *defined = fw_library_find(elaborator, spelling->text, true);
    return defined ? enter_type_name(elaborator, name, fw_need(elaborator, defined))
                   : declare_foreign_type(elaborator, name);
}

static const FwBinder *add_foreign_constructor(FwElaborator *elaborator, FwDefinition *datatype,
                                               const Name *name, const FwType *argument) {
    FwDefinition *definition = define_constructor(elaborator, datatype->binder, name, argument);
    FwDefinition **last = &datatype->constructors;
    while (*last) {
        last = &(*last)->next;
    }
    *last = definition;
    return definition->binder;
}

static const FwType *foreign_argument(FwElaborator *elaborator, const FwDefinition *datatype,
                                      const Binding *constructor, const Type *result) {
    size_t scope = elaborator->rebindings.count;
    uint32_t index = 0;
    for (const FwDefinition *member = datatype->parameters; member; member = member->next) {
        fw_assign_variable(elaborator, type_resolve(result->parts[index++]), member->binder->type);
    }
    const FwType *argument = argument_of(elaborator, constructor);
    fw_restore_variables(elaborator, scope);
    return argument;
}

const FwBinder *fw_find_constructor(FwElaborator *elaborator, const Binding *constructor) {
    const Type *result = fw_constructed_type(elaborator, constructor->scheme);
    const FwTypeName *datatype = fw_find_type_name(elaborator, result->name);
    const FwBinder *known =
        table_get(&elaborator->constructors, datatype->binder, constructor->name);
    if (known) {
        return known;
    }
    if (datatype->foreign) {
        return add_foreign_constructor(
            elaborator, datatype->foreign, constructor->name,
            foreign_argument(elaborator, datatype->foreign, constructor, result));
    }
    const Name *name = fw_value_name(elaborator, "", constructor->name);
    return fw_need(elaborator, fw_library_find(elaborator, name->text, false));
}

Type *fw_constructed_type(const FwElaborator *elaborator, Type *type) {
    type = fw_sml_head(elaborator, type);
    return type->kind == TYPE_FUNCTION ? fw_sml_head(elaborator, type->parts[1]) : type;
}

/* Literals */

static FwLiteral literal_text(FwElaborator *elaborator, const Literal *literal) {
    if (literal->kind == LITERAL_REAL || literal->kind == LITERAL_STRING || literal->is_huge) {
        return (FwLiteral){FW_STRING, literal->length, literal->text};
    }
    Buffer text = {0};
    buffer_format(&text, "%s%" PRIu64, literal->is_negative && literal->magnitude ? "~" : "",
                  literal->magnitude);
    FwLiteral result = {FW_STRING, (int64_t)text.length,
                        arena_copy_text(elaborator->arena, text.bytes, text.length)};
    buffer_release(&text);
    return result;
}

const FwBinder *fw_elaborate_literal(FwElaborator *elaborator, const Literal *literal, Type *type,
                                     FwLiteral *result) {
    const FwTypeName *name = fw_find_type_name(elaborator, fw_sml_head(elaborator, type)->name);
    if (name->foreign || literal->kind == LITERAL_STRING) {
        *result = literal_text(elaborator, literal);
    } else {
        int64_t magnitude = (int64_t)literal->magnitude;
        *result = (FwLiteral){.form = FW_INTEGER,
                              .number = literal->is_negative ? -magnitude : magnitude};
    }
    if (!name->foreign) {
        return literal->kind == LITERAL_CHARACTER ? fw_library_find(elaborator, "Char", false)
                                                  : NULL;
    }
    const Name *constructor = name->binder->name;
    const FwBinder *known = table_get(&elaborator->constructors, name->binder, constructor);
    const FwType *string = fw_built_in_type(&elaborator->library->checker, FW_BUILT_IN_STRING);
    return known ? known : add_foreign_constructor(elaborator, name->foreign, constructor, string);
}
