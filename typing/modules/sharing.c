#include "typing/modules/sharing.h"

#include "typing/core/check.h"
#include "typing/core/lookup.h"

/* The type name that a type structure has, if it is one of the signature's own; else NULL. */
static TypeName *flexible_name(const Binding *type, uint32_t first_birth) {
    TypeName *name = type_name_original(type->type_name);
    return !name->definition && name->birth >= first_birth ? name : NULL;
}

static void explain_rigid(Checker *checker, Diagnostic *error, const Binding *type) {
    TypeName *name = type_name_original(type->type_name);
    TypePrinter printer = checker_printer(checker);
    Buffer text = {0};
    if (name->definition) {
        type_printer_write(&printer, &text, name->definition);
    } else {
        type_printer_write_name(&printer, &text, name);
    }
    diagnostic_note(error, "note", "it is already `%s`", checker_keep_text(checker, &text));
    diagnostic_relate(error, binding_location(type), "specified here");
    type_printer_release(&printer);
}

/* where type */

static bool can_define(Checker *checker, Span span, const TypeName *name,
                       const TypeName *definition) {
    const char *text = name->name->text;
    Diagnostic *error = NULL;
    uint32_t errors = checker->state.tallies.errors;
    if (type_name_is_error(definition)) {
        return false;
    }
    if (name->arity != definition->arity) {
        error = checker_report(checker, CODE_INVALID_WHERE_TYPE, span,
                               "`%s` takes %u type argument%s, but is defined with %u", text,
                               name->arity, name->arity == 1 ? "" : "s", definition->arity);
    } else if (name->equality != EQUALITY_NEVER &&
               !type_name_admits_equality(&checker->types, definition)) {
        error = checker_report(checker, CODE_INVALID_WHERE_TYPE, span,
                               "`%s` admits equality, but this definition does not", text);
    } else if (name->is_datatype && type_name_original((TypeName *)definition)->definition) {
        error = checker_report(checker, CODE_INVALID_WHERE_TYPE, span,
                               "`%s` is a datatype, so its definition must be a type's name", text);
    }
    diagnostic_relate(error, type_name_location(name), "specified here");
    return checker->state.tallies.errors == errors;
}

static void define_as_error(Checker *checker, TypeName *name) {
    type_name_define(&checker->types, name, checker->types.error);
}

static void define_where(Checker *checker, Span span, const Binding *type,
                         const TypeName *definition, uint32_t first_birth) {
    TypeName *name = flexible_name(type, first_birth);
    if (!name) {
        explain_rigid(checker,
                      checker_report(checker, CODE_INVALID_WHERE_TYPE, span,
                                     "`%s` is not abstract, so `where type` cannot define it",
                                     type->name->text),
                      type);
    } else if (can_define(checker, span, name, definition)) {
        name->parameters = definition->parameters;
        type_name_define(&checker->types, name, definition->definition);
        type_name_hide_renaming(name);
    } else {
        define_as_error(checker, name);
    }
}

static void define_like(Checker *checker, Span span, const Binding *type, const Binding *model,
                        uint32_t first_birth) {
    if (!flexible_name(type, first_birth)) {
        return;
    }
    TypeStore *store = &checker->types;
    TypeName *other = model->type_name;
    TypeName definition = {.arity = other->arity, .parameters = other->parameters};
    type_name_define(store, &definition, type_apply(store, other, other->parameters));
    define_where(checker, span, type, &definition, first_birth);
}

/* SML/NJ's `where A = B`: each abstract type of the one is the other's of the same long name. */
static void define_structure(Checker *checker, Span span, const Environment *specified,
                             const Environment *model, uint32_t first_birth) {
    if (!type_enter(&checker->types)) {
        return;
    }
    for (uint32_t i = 0; i < specified->count; i++) {
        const Binding *member = specified->bindings[i];
        const Binding *other = environment_find(model, member->space, member->name);
        if (member->space == SPACE_STRUCTURE && (other || model->is_incomplete)) {
            define_structure(checker, span, member->structure, other ? other->structure : model,
                             first_birth);
        } else if (member->space == SPACE_TYPE && other) {
            define_like(checker, span, member, other, first_birth);
        } else if (member->space == SPACE_TYPE && model->is_incomplete &&
                   flexible_name(member, first_birth)) {
            define_as_error(checker, flexible_name(member, first_birth));
        }
    }
    type_leave(&checker->types);
}

static void where_structure(Checker *checker, const TypeRealization *realization,
                            const Environment *environment, uint32_t first_birth) {
    const Environment *model = lookup_structure(checker, realization->structure);
    if (realization->name.name) {
        const Binding *member = lookup_member(checker, environment, "the signature",
                                              SPACE_STRUCTURE, &realization->name);
        environment = member ? member->structure : checker->primitives->unknown;
    }
    define_structure(checker, realization->structure->span, environment, model, first_birth);
}

/* Rule 64. */
void sharing_where(Checker *checker, const TypeRealization *realization,
                   const Environment *environment, uint32_t first_birth) {
    if (realization->structure) {
        where_structure(checker, realization, environment, first_birth);
        return;
    }
    size_t mark = scope_mark(&checker->scope);
    TypeName definition = {0};
    definition.parameters = check_parameters(checker, realization->parameters, &definition.arity);
    type_name_define(&checker->types, &definition, check_type(checker, realization->definition));
    scope_restore(&checker->scope, mark);
    const Binding *type =
        lookup_member(checker, environment, "the signature", SPACE_TYPE, &realization->name);
    if (type && !type_name_is_error(type->type_name)) {
        define_where(checker, realization->name.span, type, &definition, first_birth);
    }
}

/* sharing */

typedef struct Sharing {
    Checker *checker;
    uint32_t first_birth;
    Span span;
    bool has_failed;
    const Binding *already_equal; /* A type that is not abstract, but needs no sharing. */
    Table met;                    /* Pairs of environments. */
} Sharing;

/* The older name stays, so that no type refers to one born after it. */
static void merge_names(TypeStore *store, TypeName *left, TypeName *right) {
    TypeName *kept = left->birth < right->birth ? left : right;
    TypeName *merged = kept == left ? right : left;
    kept->equality = merged->equality > kept->equality ? merged->equality : kept->equality;
    kept->is_datatype |= merged->is_datatype;
    type_name_define(store, merged, type_apply(store, kept, merged->parameters));
    type_name_hide_renaming(merged);
}

bool sharing_merge_repeated(Checker *checker, const Binding *earlier, const Binding *included,
                            uint32_t first_birth) {
    if (earlier->space != SPACE_TYPE || earlier->constructor_count) {
        return false;
    }
    TypeName *first = flexible_name(earlier, first_birth);
    TypeName *second = flexible_name(included, first_birth);
    if (!first || !second || first->arity != second->arity) {
        return false;
    }
    if (first != second) {
        merge_names(&checker->types, first, second);
    }
    return true;
}

static void reject_rigid(Sharing *sharing, const Binding *type) {
    Diagnostic *error = checker_report(
        sharing->checker, CODE_INVALID_SHARING, sharing->span,
        "`%s` is not abstract in this signature, so it cannot be shared", type->name->text);
    explain_rigid(sharing->checker, error, type);
    diagnostic_hint(error, "define the other type with `where type`");
    sharing->has_failed = true;
}

static void share_types(Sharing *sharing, const Binding *left, const Binding *right,
                        bool is_implied) {
    Checker *checker = sharing->checker;
    if (sharing->has_failed || type_name_is_error(left->type_name) ||
        type_name_is_error(right->type_name)) {
        return;
    }
    TypeName *first = flexible_name(left, sharing->first_birth);
    TypeName *second = flexible_name(right, sharing->first_birth);
    if (!first || !second) {
        if (is_implied &&
            unify_type_functions(&checker->types, left->type_name, right->type_name)) {
            sharing->already_equal = first ? right : left;
        } else {
            reject_rigid(sharing, first ? right : left);
        }
    } else if (first->arity != second->arity) {
        checker_report(checker, CODE_INVALID_SHARING, sharing->span,
                       "`%s` and `%s` take different numbers of type arguments", left->name->text,
                       right->name->text);
        sharing->has_failed = true;
    } else if (first != second) {
        merge_names(&checker->types, first, second);
    }
}

/* Appendix A: the types that have the same long name in both. */
static void share_structures(Sharing *sharing, const Environment *left, const Environment *right) {
    if (left == right || table_get(&sharing->met, left, right) ||
        !type_enter(&sharing->checker->types)) {
        return;
    }
    table_put(&sharing->met, left, right, sharing);
    for (uint32_t i = 0; i < left->count; i++) {
        const Binding *member = left->bindings[i];
        const Binding *other = member->space == SPACE_VALUE
                                   ? NULL
                                   : environment_find(right, member->space, member->name);
        if (other && member->space == SPACE_TYPE) {
            share_types(sharing, member, other, true);
        } else if (other) {
            share_structures(sharing, member->structure, other->structure);
        }
    }
    type_leave(&sharing->checker->types);
    left = environment_twin(left);
    right = environment_twin(right);
    if (!sharing->has_failed && left != right && left->template &&
        left->template == right->template) {
        ((Environment *)right)->twin = left;
    }
}

/* Rule 78 looks only at the specifications before the constraint. */
static const Binding *find_shared(Checker *checker, Namespace space, const LongIdentifier *name,
                                  size_t mark) {
    const Binding *binding = lookup(checker, space, name);
    const IdentifierList *qualifier = name->qualifiers;
    if (binding && !scope_find_since(&checker->scope, mark, qualifier ? SPACE_STRUCTURE : space,
                                     qualifier ? qualifier->identifier.name : name->name)) {
        Diagnostic *error = checker_report(checker, CODE_INVALID_SHARING, name->span,
                                           "`%s` is not specified in this signature, so it cannot "
                                           "be shared",
                                           checker_quote(checker, name->span));
        diagnostic_hint(error, "refer to a type from outside with `where type`");
        return NULL;
    }
    return binding;
}

/* Rule 78. */
void sharing_apply(Checker *checker, const Specification *specification, size_t mark,
                   uint32_t first_birth) {
    bool is_type = specification->kind == SPECIFICATION_TYPE_SHARING;
    Sharing sharing = {.checker = checker, .first_birth = first_birth, .span = specification->span};
    VECTOR(const Binding *) shared = {0};
    for (const LongIdentifierList *at = specification->shared; at; at = at->next) {
        const Binding *binding =
            find_shared(checker, is_type ? SPACE_TYPE : SPACE_STRUCTURE, &at->identifier, mark);
        if (binding) {
            VECTOR_PUSH(&shared, binding);
        }
    }
    for (size_t i = 1; i < shared.count; i++) {
        if (is_type) {
            share_types(&sharing, shared.items[i - 1], shared.items[i], false);
        }
        for (size_t j = 0; !is_type && j < i && checker->types.fuel > 0; j++) {
            share_structures(&sharing, shared.items[j]->structure, shared.items[i]->structure);
        }
    }
    if (sharing.already_equal && !sharing.has_failed) {
        checker_report_extension(checker, EXTENSION_LIBERTIES, specification->span,
                                 checker_format(checker,
                                                "sharing structures whose type `%s` is "
                                                "not abstract",
                                                sharing.already_equal->name->text));
    }
    table_release(&sharing.met);
    VECTOR_RELEASE(&shared);
}
