/* Core declarations. Uses point to their binders, so `local` and `abstype` need hide nothing. */
#include "typing/fomega/elaborate/elaborator.h"

static void elaborate_exception(FwElaborator *elaborator, const ConstructorBinding *syntax,
                                FwDeclarations *out) {
    const Binding *binding = fw_fact(elaborator, syntax)->binding;
    if (syntax->original) {
        const Binding *original = fw_fact(elaborator, syntax->original)->binding;
        const FwValue *value =
            fw_find_value(elaborator, original, syntax->original, original->scheme);
        table_put(&elaborator->values, binding, NULL, (void *)value);
        return;
    }
    FwBinder *binder = fw_binder(elaborator->arena, FW_ROLE_EXCEPTION,
                                 fw_value_name(elaborator, "", binding->name));
    binder->is_global = out == &elaborator->declarations;
    fw_bind_variable(elaborator, binding, binder);
    FwDeclaration *declaration =
        fw_declaration(elaborator->arena, FW_DECLARE_EXCEPTION, binder, NULL);
    declaration->definitions->annotation = fw_elaborate_type(elaborator, binding->scheme);
    VECTOR_PUSH(out, declaration);
}

/* A local abbreviation may mention type variables, so it is unfolded at its uses instead. */
static void elaborate_abbreviations(FwElaborator *elaborator, const TypeBinding *bindings,
                                    const FwDeclarations *out) {
    if (out == &elaborator->declarations) {
        fw_elaborate_abbreviations(elaborator, bindings);
    }
}

static void elaborate_declaration(FwElaborator *elaborator, const Declaration *declaration,
                                  FwDeclarations *out) {
    switch (declaration->kind) {
    case DECLARATION_VALUE:
    case DECLARATION_FUNCTION:
    case DECLARATION_EXPRESSION:
        fw_elaborate_values(elaborator, declaration->value.bindings, out);
        break;
    case DECLARATION_TYPE:
        elaborate_abbreviations(elaborator, declaration->types, out);
        break;
    case DECLARATION_DATATYPE:
    case DECLARATION_ABSTYPE:
        fw_elaborate_datatypes(elaborator, declaration->datatype.group.datatypes);
        elaborate_abbreviations(elaborator, declaration->datatype.group.abbreviations, out);
        fw_elaborate_declarations(elaborator, declaration->datatype.body, out);
        break;
    case DECLARATION_EXCEPTION:
        for (const ConstructorBinding *at = declaration->exceptions; at; at = at->next) {
            elaborate_exception(elaborator, at, out);
        }
        break;
    case DECLARATION_LOCAL:
        fw_elaborate_declarations(elaborator, declaration->local.hidden, out);
        fw_elaborate_declarations(elaborator, declaration->local.visible, out);
        break;
    case DECLARATION_OPEN:
        for (const LongIdentifierList *at = declaration->opened; at; at = at->next) {
            VECTOR_PUSH(&elaborator->opened, fw_prefix(elaborator, &at->identifier, true));
        }
        break;
    default:
        break;
    }
}

void fw_elaborate_declarations(FwElaborator *elaborator, const Declaration *declarations,
                               FwDeclarations *out) {
    for (; declarations; declarations = declarations->next) {
        elaborate_declaration(elaborator, declarations, out);
    }
}
