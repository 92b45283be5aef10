#include "typing/modules/signatures.h"

#include "typing/core/check.h"
#include "typing/core/lookup.h"
#include "typing/modules/realize.h"
#include "typing/modules/sharing.h"

static const char WHERE[] = "this signature";

static const Environment *check_instance_of(Checker *checker, const SignatureSyntax *syntax);

/* Rules 68 and 79. */
static void specify_values(Checker *checker, const ConstructorBinding *values, size_t mark) {
    for (; values; values = values->next) {
        checker_reject_reserved(checker, values->name, STATUS_VARIABLE);
        Binding *binding = checker_new_binding(checker, SPACE_VALUE, values->name, values);
        checker->state.binds_type_variables = true;
        binding->scheme = check_type(checker, values->type);
        checker->state.binds_type_variables = false;
        checker_bind_once(checker, binding, mark, WHERE);
    }
}

/* Rules 69 and 70. Appendix A expands `type t = ... and u = ...` so that each sees those before it.
 */
static void specify_types(Checker *checker, const Specification *specification, size_t mark) {
    for (const TypeBinding *at = specification->types; at; at = at->next) {
        Binding *binding = check_type_binding(checker, at);
        if (specification->kind == SPECIFICATION_EQTYPE) {
            binding->type_name->equality = EQUALITY_OF_ARGUMENTS;
        }
        checker_bind_once(checker, binding, mark, WHERE);
    }
}

/* Rules 74 and 84. */
static void specify_structures(Checker *checker, const ModuleBinding *structures, size_t mark) {
    VECTOR(Binding *) bindings = {0};
    const ModulePath *outer = checker->state.path;
    for (; structures; structures = structures->next) {
        Binding *binding = checker_new_binding(checker, SPACE_STRUCTURE, structures->name, NULL);
        checker->state.path = checker_extend_path(checker, outer, binding->name);
        binding->structure = check_instance_of(checker, structures->signature);
        VECTOR_PUSH(&bindings, binding);
    }
    checker->state.path = outer;
    for (size_t i = 0; i < bindings.count; i++) {
        checker_bind_once(checker, bindings.items[i], mark, WHERE);
    }
    VECTOR_RELEASE(&bindings);
}

/* Rule 75. */
static void include_signature(Checker *checker, const SignatureSyntax *syntax, size_t mark,
                              uint32_t first_birth) {
    const Environment *included = check_instance_of(checker, syntax);
    bool has_clashed = false;
    for (uint32_t i = 0; i < included->count && !has_clashed; i++) {
        const Binding *binding = included->bindings[i];
        const Binding *earlier =
            scope_find_since(&checker->scope, mark, binding->space, binding->name);
        if (earlier && !(checker->dialect.forbidden & EXTENSION_SMLNJ_MODULES) &&
            sharing_merge_repeated(checker, earlier, binding, first_birth)) {
            checker_report_extension(
                checker, EXTENSION_SMLNJ_MODULES, syntax->span,
                checker_format(checker, "specifying the type `%s` again", binding->name->text));
        } else if (earlier) {
            Diagnostic *error = checker_report(checker, CODE_DUPLICATE_NAME, syntax->span,
                                               "this specifies the %s `%s` again",
                                               namespace_noun(binding->space), binding->name->text);
            diagnostic_relate(error, binding_location(earlier), "first specified here");
            has_clashed = true;
        }
    }
    lookup_open(checker, included);
}

static void specify_by_kind(Checker *checker, const Specification *specification, size_t mark,
                            uint32_t first_birth) {
    switch (specification->kind) {
    case SPECIFICATION_VALUE:
        specify_values(checker, specification->values, mark);
        break;
    case SPECIFICATION_TYPE:
    case SPECIFICATION_EQTYPE:
        specify_types(checker, specification, mark);
        break;
    case SPECIFICATION_DATATYPE:
        check_datatypes(checker, &specification->group, mark, WHERE);
        break;
    case SPECIFICATION_REPLICATION:
        check_replication(checker, specification->replication, mark, WHERE);
        break;
    case SPECIFICATION_EXCEPTION: /* Rule 73. */
        for (const ConstructorBinding *at = specification->values; at; at = at->next) {
            checker_bind_once(checker, check_exception_binding(checker, at), mark, WHERE);
        }
        break;
    case SPECIFICATION_STRUCTURE:
        specify_structures(checker, specification->structures, mark);
        break;
    case SPECIFICATION_INCLUDE:
        for (const SignatureSyntax *at = specification->included; at; at = at->next) {
            include_signature(checker, at, mark, first_birth);
        }
        break;
    case SPECIFICATION_TYPE_SHARING:
    case SPECIFICATION_STRUCTURE_SHARING:
        sharing_apply(checker, specification, mark, first_birth);
        break;
    default:
        break;
    }
}

void check_specification(Checker *checker, const Specification *specification, size_t mark,
                         uint32_t first_birth) {
    size_t own = scope_mark(&checker->scope);
    bool was_muted = checker->state.is_muted;
    checker->state.is_muted |= specification->is_broken;
    specify_by_kind(checker, specification, mark, first_birth);
    checker->state.is_muted = was_muted;
    if (specification->is_broken) {
        check_distrust(checker, own);
    }
}

/* Rule 63. */
static Signature named_signature(Checker *checker, const SignatureSyntax *syntax) {
    LongIdentifier name = {NULL, syntax->identifier.name, syntax->identifier.span};
    const Binding *binding = lookup(checker, SPACE_SIGNATURE, &name);
    return binding ? binding->signature : (Signature){checker->primitives->unknown, UINT32_MAX};
}

/* Rules 62, 76 and 77. */
static const Environment *check_body(Checker *checker, const SignatureSyntax *syntax,
                                     uint32_t first_birth) {
    size_t mark = scope_mark(&checker->scope);
    for (const Specification *at = syntax->specifications;
         at && !checker_must_stop(checker, at->span); at = at->next) {
        check_specification(checker, at, mark, first_birth);
    }
    return checker_capture(checker, mark);
}

/* The signature's environment, with type names of its own that may still be changed. */
static const Environment *check_instance_of(Checker *checker, const SignatureSyntax *syntax) {
    uint32_t first_birth = ++checker->types.clock;
    const Environment *environment = checker->primitives->unknown;
    if (syntax->kind == SIGNATURE_BODY) {
        environment = check_body(checker, syntax, first_birth);
    } else if (syntax->kind == SIGNATURE_IDENTIFIER) {
        environment = realize_afresh(checker, named_signature(checker, syntax));
    }
    for (const TypeRealization *at = syntax->realizations; at; at = at->next) {
        sharing_where(checker, at, environment, first_birth);
    }
    if (syntax->realizations && environment->signature_name) {
        Environment *refined = arena_copy(checker->types.arena, environment, sizeof *environment);
        refined->signature_name = NULL;
        return refined;
    }
    return environment;
}

/* Rule 65. */
Signature check_signature(Checker *checker, const SignatureSyntax *syntax) {
    if (syntax->kind == SIGNATURE_IDENTIFIER && !syntax->realizations) {
        return named_signature(checker, syntax);
    }
    const ModulePath *path = checker->state.path;
    bool makes_built_ins = checker->types.makes_built_ins;
    checker->state.path = NULL;
    checker->types.makes_built_ins = false;
    Signature signature = {.first_birth = ++checker->types.clock};
    signature.environment = check_instance_of(checker, syntax);
    checker->state.path = path;
    checker->types.makes_built_ins = makes_built_ins;
    return signature;
}
