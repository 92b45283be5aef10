/* Declarations: rules 20 to 24, 30 and 31, and the choice among the rest. */
#include "typing/core/check.h"
#include "typing/core/hints.h"
#include "typing/core/lookup.h"
#include "typing/core/pending.h"

/* A local exception carries a value from one instance of a function to another, as a cell would. */
static void require_imperative(Checker *checker, Type *argument, Span span) {
    Conflict conflict = unify_require_imperative(&checker->types, argument);
    if (conflict.kind) {
        TypePrinter printer = checker_printer(checker);
        Diagnostic *error =
            checker_report(checker, CODE_IMPERATIVE_REQUIRED, span,
                           "`%s` is applicative, but an exception's argument must be imperative",
                           checker_show(checker, &printer, conflict.found));
        hint_at_conflict(checker, error, conflict);
        type_printer_release(&printer);
    }
}

static Type *scheme_of_original(Checker *checker, const LongIdentifier *name) {
    const Binding *original = lookup_constructor(checker, name);
    if (!original) {
        return checker->types.error;
    }
    checker_note_fact(checker, (Fact){name, name->span, original->scheme, original});
    if (original->status != STATUS_EXCEPTION) {
        checker_report(checker, CODE_NOT_AN_EXCEPTION, name->span, "`%s` is not an exception",
                       checker_quote(checker, name->span));
        return checker->types.error;
    }
    return original->scheme;
}

/* Rules 30, 31 and 83. */
Binding *check_exception_binding(Checker *checker, const ConstructorBinding *syntax) {
    checker_reject_reserved(checker, syntax->name, STATUS_EXCEPTION);
    Binding *binding = checker_new_binding(checker, SPACE_VALUE, syntax->name, syntax);
    binding->status = STATUS_EXCEPTION;
    binding->scheme = checker->primitives->types[PRIMITIVE_EXN];
    if (syntax->original) {
        binding->scheme = scheme_of_original(checker, syntax->original);
    } else if (syntax->type) {
        Type *argument = check_type(checker, syntax->type);
        if (checker->types.has_imperatives) {
            require_imperative(checker, argument, syntax->type->span);
        }
        binding->scheme = type_function(&checker->types, argument, binding->scheme);
    }
    return binding;
}

/* Rule 20. Simultaneous bindings do not see each other, so all are made before any is in scope. */
static void check_exceptions(Checker *checker, const ConstructorBinding *exceptions) {
    VECTOR(Binding *) bindings = {0};
    for (; exceptions; exceptions = exceptions->next) {
        Binding *binding = check_exception_binding(checker, exceptions);
        VECTOR_PUSH(&bindings, binding);
    }
    size_t mark = scope_mark(&checker->scope);
    for (size_t i = 0; i < bindings.count; i++) {
        checker_bind_once(checker, bindings.items[i], mark, "this declaration");
    }
    VECTOR_RELEASE(&bindings);
}

/* Rule 22: `open A B` finds B without looking in A. */
static void check_open(Checker *checker, const LongIdentifierList *names) {
    VECTOR(const Environment *) structures = {0};
    for (const LongIdentifierList *at = names; at; at = at->next) {
        VECTOR_PUSH(&structures, lookup_structure(checker, &at->identifier));
    }
    for (size_t i = 0; names && i < structures.count; i++, names = names->next) {
        size_t mark = scope_mark(&checker->scope);
        lookup_open(checker, structures.items[i]);
        denote_opening(checker, names, mark);
    }
    VECTOR_RELEASE(&structures);
}

/* Rule 21. */
static void check_local(Checker *checker, const Declaration *local) {
    size_t outside = scope_mark(&checker->scope);
    check_declarations(checker, local->local.hidden);
    size_t inside = scope_mark(&checker->scope);
    check_declarations(checker, local->local.visible);
    scope_hide(&checker->scope, outside, inside);
}

void check_distrust(Checker *checker, size_t mark) {
    for (size_t i = mark; i < scope_mark(&checker->scope); i++) {
        const Binding **entry = &checker->scope.entries.items[i].binding;
        if (*entry && (*entry)->space <= SPACE_TYPE) {
            *entry = lookup_stand_in(checker, *entry);
        }
    }
}

static void check_by_kind(Checker *checker, const Declaration *declaration, size_t mark) {
    static const char WHERE[] = "this declaration";
    switch (declaration->kind) {
    case DECLARATION_VALUE:
    case DECLARATION_FUNCTION:
    case DECLARATION_EXPRESSION:
        check_value_declaration(checker, declaration);
        break;
    case DECLARATION_TYPE:
        check_abbreviations(checker, declaration->types, mark, WHERE);
        break;
    case DECLARATION_DATATYPE:
        check_datatypes(checker, &declaration->datatype.group, mark, WHERE);
        break;
    case DECLARATION_REPLICATION:
        check_replication(checker, declaration->replication, mark, WHERE);
        break;
    case DECLARATION_ABSTYPE:
        check_abstype(checker, declaration);
        break;
    case DECLARATION_EXCEPTION:
        check_exceptions(checker, declaration->exceptions);
        break;
    case DECLARATION_LOCAL:
        check_local(checker, declaration);
        break;
    case DECLARATION_OPEN:
        check_open(checker, declaration->opened);
        break;
    default:
        break;
    }
}

void check_declaration(Checker *checker, const Declaration *declaration) {
    size_t mark = scope_mark(&checker->scope);
    bool was_muted = checker->state.is_muted;
    checker->state.is_muted |= declaration->is_broken;
    size_t pending = checker->pending.count;
    check_by_kind(checker, declaration, mark);
    if (checker->dialect.resolution == RESOLVE_BY_DECLARATION) {
        pending_resolve(checker, pending);
    }
    checker->state.is_muted = was_muted;
    DeclarationKind kind = declaration->kind;
    if (declaration->is_broken && kind != DECLARATION_LOCAL && kind != DECLARATION_ABSTYPE &&
        kind != DECLARATION_OPEN) {
        check_distrust(checker, mark);
    }
    checker_commit_writes(checker);
}

/* Rules 23 and 24. */
void check_declarations(Checker *checker, const Declaration *declarations) {
    for (const Declaration *at = declarations; at; at = at->next) {
        if (checker_must_stop(checker, at->span)) {
            checker->state.is_muted = true;
            return;
        }
        check_declaration(checker, at);
    }
}
