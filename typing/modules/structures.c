#include "typing/modules/structures.h"

#include "typing/core/lookup.h"
#include "typing/modules/imperatives.h"
#include "typing/modules/items.h"
#include "typing/modules/matching.h"
#include "typing/modules/realize.h"
#include "typing/modules/signatures.h"

/* `name` is that of the binding whose body this is, or NULL. */
static const Environment *check_structure(Checker *checker, const StructureSyntax *syntax,
                                          const Identifier *name);

static void check_inner_items(Checker *checker, const Item *items) {
    Nesting nesting = checker->state.nesting;
    checker->state.nesting = IN_STRUCTURE;
    check_items(checker, items, NULL);
    checker->state.nesting = nesting;
}

/* Rules 52 and 53. */
static const Environment *check_constrained(Checker *checker, const StructureSyntax *syntax,
                                            const Identifier *name) {
    Matching matching = {.structure = check_structure(checker, syntax->inner, name)};
    if (checker->is_cut_short) {
        return matching.structure;
    }
    matching.signature = check_signature(checker, syntax->signature);
    matching.span = name ? name->span : syntax->signature->span;
    matching.extent = syntax->inner->span;
    matching.wants_view = !syntax->is_opaque || checker->types.infers_imperatives;
    matching.is_written_out = syntax->inner->kind == STRUCTURE_BODY;
    matching.subject = name ? checker_format(checker, "`%s`", name->name->text) : "the structure";
    const Environment *view = matching_check(checker, &matching);
    table_release(&matching.images);
    const Environment *result =
        syntax->is_opaque ? realize_afresh(checker, matching.signature) : view;
    return checker->types.infers_imperatives
               ? imperatives_inherit(checker, result, view, matching.structure)
               : result;
}

/* Rule 54. */
static const Environment *check_application(Checker *checker, const StructureSyntax *syntax) {
    const Binding *binding =
        syntax->identifier.qualifiers ? NULL : lookup(checker, SPACE_FUNCTOR, &syntax->identifier);
    const Environment *argument = check_structure(checker, syntax->inner, NULL);
    if (!binding || checker->is_cut_short) {
        return checker->primitives->unknown;
    }
    const Functor *functor = binding->functor;
    Matching matching = {
        .structure = argument,
        .signature = functor->parameter,
        .span = syntax->identifier.span,
        .extent = syntax->inner->span,
        .is_written_out = syntax->inner->kind == STRUCTURE_BODY,
        .subject = checker_format(checker, "the argument of `%s`", binding->name->text),
    };
    matching_check(checker, &matching);
    Realizer realizer = realizer_of_functor(checker, functor);
    realizer_adopt(&realizer, &matching.images);
    const Environment *result = realize_environment(&realizer, functor->result);
    realizer_release(&realizer);
    table_release(&matching.images);
    return result;
}

static const Environment *check_structure(Checker *checker, const StructureSyntax *syntax,
                                          const Identifier *name) {
    size_t mark = scope_mark(&checker->scope);
    switch (syntax->kind) {
    case STRUCTURE_BODY: { /* Rule 50. */
        check_inner_items(checker, syntax->items);
        const Environment *members = checker_capture(checker, mark);
        denote_members(checker, syntax, members);
        return members;
    }
    case STRUCTURE_IDENTIFIER: /* Rule 51. */
        return lookup_structure(checker, &syntax->identifier);
    case STRUCTURE_CONSTRAINED:
        return check_constrained(checker, syntax, name);
    case STRUCTURE_APPLICATION:
        return check_application(checker, syntax);
    case STRUCTURE_LET: { /* Rule 55. */
        check_inner_items(checker, syntax->items);
        const Environment *body = check_structure(checker, syntax->inner, name);
        scope_restore(&checker->scope, mark);
        return body;
    }
    default:
        return checker->primitives->unknown;
    }
}

/* A syntax error in a module's declaration may have cost it members. */
static const Environment *check_body(Checker *checker, const ModuleBinding *syntax) {
    const Environment *body =
        syntax->body ? check_structure(checker, syntax->body, &syntax->name)
                     : realize_afresh(checker, check_signature(checker, syntax->signature));
    return checker->state.is_muted ? environment_as_incomplete(checker->types.arena, body) : body;
}

void check_parameter(Checker *checker, const ModuleBinding *syntax) {
    ItemFrame frame = checker_enter_item(checker, checker->state.item->item);
    Signature signature = check_signature(checker, syntax->parameter);
    const Name *name = syntax->parameter_name.name;
    Binding *instance = CHECKER_NEW(checker, Binding);
    *instance = (Binding){.name = syntax->name.name, .space = SPACE_SIGNATURE};
    checker->state.path = name ? checker_extend_path(checker, NULL, name) : NULL;
    instance->signature.first_birth = ++checker->types.clock;
    const Environment *parameter = instance->signature.environment =
        realize_afresh(checker, signature);
    checker->state.path = NULL;
    scope_push(&checker->scope, instance);
    if (checker->types.infers_imperatives) {
        parameter = imperatives_assume(checker, parameter);
    }
    if (checker->state.is_muted) {
        parameter = environment_as_incomplete(checker->types.arena, parameter);
    }
    if (name) {
        Binding *binding =
            checker_new_binding(checker, SPACE_STRUCTURE, syntax->parameter_name, NULL);
        binding->structure = parameter;
        scope_push(&checker->scope, binding);
        denote_declaration(checker, &syntax->parameter_name, binding);
    } else {
        size_t mark = scope_mark(&checker->scope);
        lookup_open(checker, parameter);
        denote_opening(checker, &syntax->parameter_name, mark);
    }
    checker_leave_item(checker, frame);
}

static Signature bind_parameter(Checker *checker, const ModuleBinding *syntax, size_t position) {
    size_t mark = scope_mark(&checker->scope);
    if (checker->keeper) {
        checker->keeper->check_parameter(checker, syntax, position);
    } else {
        check_parameter(checker, syntax);
    }
    Signature signature = checker->scope.entries.items[mark].binding->signature;
    scope_hide(&checker->scope, mark, mark + 1);
    return signature;
}

/* Rule 86. */
static const Functor *check_functor(Checker *checker, const ModuleBinding *syntax,
                                    size_t position) {
    Functor *functor = CHECKER_NEW(checker, Functor);
    uint32_t outer = checker->types.functor;
    size_t mark = scope_mark(&checker->scope);
    checker->types.functor = functor->serial =
        checker->keeper ? checker->keeper->serial(checker) : (uint32_t)checker->results.count;
    functor->parameter_name = syntax->parameter_name.name;
    functor->parameter = bind_parameter(checker, syntax, position);
    functor->result = check_body(checker, syntax);
    checker->types.functor = outer;
    scope_restore(&checker->scope, mark);
    return functor;
}

/* Rule 67. */
static Signature check_signature_binding(Checker *checker, const ModuleBinding *syntax) {
    Signature signature = check_signature(checker, syntax->signature);
    Environment *named =
        arena_copy(checker->types.arena, signature.environment, sizeof(Environment));
    named->signature_name = syntax->name.name;
    named->template = named;
    named->is_incomplete |= checker->state.is_muted;
    return (Signature){named, signature.first_birth};
}

static Binding *check_module_binding(Checker *checker, DeclarationKind kind,
                                     const ModuleBinding *syntax, size_t position) {
    const ModulePath *outer = checker->state.path;
    Binding *binding;
    if (kind == DECLARATION_STRUCTURE) {
        binding = checker_new_binding(checker, SPACE_STRUCTURE, syntax->name, syntax);
        checker->state.path = checker_extend_path(checker, outer, binding->name);
        binding->structure = check_body(checker, syntax);
    } else if (kind == DECLARATION_SIGNATURE) {
        binding = checker_new_binding(checker, SPACE_SIGNATURE, syntax->name, syntax);
        binding->signature = check_signature_binding(checker, syntax);
    } else {
        binding = checker_new_binding(checker, SPACE_FUNCTOR, syntax->name, syntax);
        binding->functor = check_functor(checker, syntax, position);
    }
    checker->state.path = outer;
    return binding;
}

/* Rules 57, 61, 66 and 85: the bindings are simultaneous. */
void check_module_declaration(Checker *checker, const Declaration *declaration) {
    VECTOR(Binding *) bindings = {0};
    for (const ModuleBinding *at = declaration->modules; at; at = at->next) {
        Binding *binding = check_module_binding(checker, declaration->kind, at, bindings.count);
        VECTOR_PUSH(&bindings, binding);
    }
    size_t mark = scope_mark(&checker->scope);
    for (size_t i = 0; i < bindings.count; i++) {
        if (bindings.items[i]->name->length) {
            checker_bind_once(checker, bindings.items[i], mark, "this declaration");
        } else {
            /* Its name is missing, so it could be any. */
            scope_push(&checker->scope, NULL);
        }
    }
    VECTOR_RELEASE(&bindings);
}
