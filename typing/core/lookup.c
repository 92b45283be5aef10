#include "typing/core/lookup.h"

#include "typing/syntax/lexer.h"

typedef struct Query {
    Namespace space;
    bool wants_constructor;
} Query;

static const char *const COMMON_STRUCTURES[] = {"List", "String", "Option", "Int",    "Char",
                                                "Math", "Real",   "Array",  "Vector", "TextIO"};

static DiagnosticCode unbound_code(Query query) {
    static const DiagnosticCode CODES[] = {CODE_UNBOUND_VALUE,     CODE_UNBOUND_TYPE,
                                           CODE_UNBOUND_STRUCTURE, CODE_UNBOUND_SIGNATURE,
                                           CODE_UNBOUND_FUNCTOR,   CODE_UNBOUND_TYPE_VARIABLE};
    return query.wants_constructor ? CODE_UNBOUND_CONSTRUCTOR : CODES[query.space];
}

static const char *noun_of(Query query) {
    return query.wants_constructor ? "constructor" : namespace_noun(query.space);
}

static bool answers(const Binding *binding, Query query) {
    return binding && binding->space == query.space &&
           (!query.wants_constructor || binding->status != STATUS_VARIABLE);
}

bool lookup_may_suggest(const Checker *checker) {
    return checker->state.tallies.errors < MOST_SEARCHES;
}

bool lookup_is_doubtful(const Checker *checker, const Name *name) {
    return !name->length || checker_doubts(checker, name);
}

static const Name *similar_in_scope(Checker *checker, Query query, const Name *name) {
    checker->state.tallies.suggestions++;
    Spelling spelling = spelling_start(name);
    for (size_t i = scope_mark(&checker->scope); i-- > checker->scope.floor;) {
        const Binding *binding = scope_visible_at(&checker->scope, i);
        if (answers(binding, query)) {
            spelling_consider(&spelling, binding->name);
        }
    }
    Spelling with_outer = spelling;
    checker->outer.suggest(checker->outer.context, query.space, &with_outer);
    bool fits =
        with_outer.best && answers(lookup_quietly(checker, query.space, with_outer.best), query);
    return fits ? with_outer.best : spelling.best;
}

const Name *lookup_similar_constructor(Checker *checker, const Name *name) {
    if (checker->state.tallies.suggestions >= MOST_SEARCHES) {
        /* Counted all the same, since the answer depends on what came before. */
        checker->state.tallies.suggestions++;
        return NULL;
    }
    return similar_in_scope(checker, (Query){SPACE_VALUE, true}, name);
}

const Name *lookup_similar_member(const Environment *environment, Namespace space,
                                  const Name *name) {
    Spelling spelling = spelling_start(name);
    for (uint32_t i = 0; i < environment->count; i++) {
        if (environment->bindings[i]->space == space) {
            spelling_consider(&spelling, environment->bindings[i]->name);
        }
    }
    return spelling.best;
}

static bool has_member(const Binding *structure, Query query, const Name *name) {
    return structure && structure->space == SPACE_STRUCTURE &&
           answers(environment_find(structure->structure, query.space, name), query);
}

/* A structure that has the name as a member, or NULL. */
static const Name *find_qualifier(Checker *checker, Query query, const Name *name) {
    for (size_t i = scope_mark(&checker->scope); i-- > checker->scope.floor;) {
        const Binding *binding = scope_visible_at(&checker->scope, i);
        if (has_member(binding, query, name)) {
            return binding->name;
        }
    }
    for (size_t i = 0; i < COUNT_OF(COMMON_STRUCTURES) && !checker->options.is_library; i++) {
        const Name *common = names_intern_text(checker->types.names, COMMON_STRUCTURES[i]);
        if (has_member(lookup_quietly(checker, SPACE_STRUCTURE, common), query, name)) {
            return common;
        }
    }
    return NULL;
}

static bool hint_at_own_definition(const Checker *checker, Diagnostic *error, const Name *name) {
    for (size_t i = 0; i < checker->defining.count; i++) {
        if (checker->defining.items[i]->name == name) {
            diagnostic_hint(error, "`val` does not see the names that it binds; for a recursive "
                                   "function use `fun` or `val rec`");
            return true;
        }
    }
    return false;
}

static bool hint_at_other_namespace(Checker *checker, Diagnostic *error, Namespace space,
                                    const Name *name) {
    for (Namespace other = SPACE_VALUE; other <= SPACE_FUNCTOR; other++) {
        if (other != space && (space >= SPACE_STRUCTURE) == (other >= SPACE_STRUCTURE) &&
            lookup_quietly(checker, other, name)) {
            diagnostic_hint(error, "`%s` is a %s, not a %s", name->text, namespace_noun(other),
                            namespace_noun(space));
            return true;
        }
    }
    return false;
}

static void suggest(Checker *checker, Diagnostic *error, Query query, const Name *name) {
    if (query.space == SPACE_VALUE && hint_at_own_definition(checker, error, name)) {
        return;
    }
    /* `==` is a habit, and not `Real.==`. */
    const Name *qualifier = name_is_symbolic(name) ? NULL : find_qualifier(checker, query, name);
    const Name *similar = similar_in_scope(checker, query, name);
    if (qualifier) {
        diagnostic_suggest(error, error->location,
                           checker_format(checker, "%s.%s", qualifier->text, name->text));
    }
    if ((qualifier || !hint_at_other_namespace(checker, error, query.space, name)) && similar) {
        diagnostic_suggest(error, error->location, similar->text);
    }
}

static void report_unbound(Checker *checker, Query query, const Name *name, Location location) {
    Diagnostic *error =
        checker_report_at(checker, unbound_code(query), location, "there is no %s `%s` in scope",
                          noun_of(query), name->text);
    diagnostic_set_subject(error, "%s `%s`", namespace_noun(query.space), name->text);
    if (error) {
        Unbound unbound = {checker->state.item->unbound, query.space, name, error};
        checker->state.item->unbound =
            arena_copy(&checker->state.item->arena, &unbound, sizeof unbound);
    }
    if (error && lookup_may_suggest(checker) && !checker->options.watcher.ends_run) {
        suggest(checker, error, query, name);
    }
}

void lookup_report_unbound(Checker *checker, Namespace space, const Name *name, Location location) {
    report_unbound(checker, (Query){space, false}, name, location);
}

static const Binding *find_in_scope(Checker *checker, Query query, Identifier name) {
    const Binding *binding = lookup_quietly(checker, query.space, name.name);
    if (binding) {
        return binding;
    }
    if (lookup_excuses(checker, NULL, (Absence){query.space, name.name, name.span, NULL})) {
        checker->state.tallies.errors++;
        return NULL;
    }
    report_unbound(checker, query, name.name, checker_locate(checker, name.span));
    return NULL;
}

/* Where to look for the next part of a long identifier. */
typedef struct Owner {
    const Environment *environment; /* NULL for the scope. */
    const char *description;        /* NULL if `prefix` names it. */
    Span prefix;
} Owner;

static const Binding *find_in(Checker *checker, Owner owner, Query query, Identifier name) {
    checker_look_for_caret(checker, name.name,
                           (Wanted){query.space, query.wants_constructor, owner.environment, NULL});
    if (!owner.environment) {
        return find_in_scope(checker, query, name);
    }
    const Binding *binding = lookup_in(checker, owner.environment, query.space, name.name);
    if (binding) {
        return binding;
    }
    const char *description =
        owner.description ? owner.description
                          : checker_format(checker, "`%s`", checker_quote(checker, owner.prefix));
    if (lookup_excuses(checker, owner.environment,
                       (Absence){query.space, name.name, name.span, description})) {
        checker->state.tallies.errors++;
        return NULL;
    }
    Diagnostic *error = checker_report(checker, unbound_code(query), name.span, "%s has no %s `%s`",
                                       description, noun_of(query), name.name->text);
    if (!owner.description) {
        diagnostic_set_subject(error, "%s `%s` in %s", namespace_noun(query.space), name.name->text,
                               description);
    }
    const Name *similar = error && lookup_may_suggest(checker)
                              ? lookup_similar_member(owner.environment, query.space, name.name)
                              : NULL;
    if (similar) {
        diagnostic_suggest(error, error->location, similar->text);
    }
    return NULL;
}

static const Binding *find_long(Checker *checker, Owner owner, Query query,
                                const LongIdentifier *name) {
    const Binding *first_part = NULL;
    for (const IdentifierList *qualifier = name->qualifiers; qualifier;
         qualifier = qualifier->next) {
        Span span = qualifier->identifier.span;
        const Binding *structure =
            find_in(checker, owner, (Query){SPACE_STRUCTURE, false}, qualifier->identifier);
        if (!structure) {
            return NULL;
        }
        checker_note_fact(checker, (Fact){NULL, span, NULL, structure});
        first_part = first_part ? first_part : structure;
        owner = (Owner){structure->structure, NULL, span_join(name->span, span)};
    }
    Span last = {name->span.end - name->name->length, name->span.end};
    const Binding *binding = find_in(checker, owner, query, (Identifier){name->name, last});
    if (binding) {
        denote_use(checker, name, first_part ? first_part : binding);
    }
    /* A value's fact waits for its type. */
    if (binding && query.space != SPACE_VALUE) {
        checker_note_fact(checker, (Fact){name, name->span, NULL, binding});
    }
    return binding;
}

const Binding *lookup_long_quietly(Checker *checker, Namespace space, const LongIdentifier *name) {
    const IdentifierList *qualifier = name->qualifiers;
    if (!qualifier) {
        return lookup_quietly(checker, space, name->name);
    }
    const Binding *owner = lookup_quietly(checker, SPACE_STRUCTURE, qualifier->identifier.name);
    while (owner && (qualifier = qualifier->next)) {
        owner = environment_find(owner->structure, SPACE_STRUCTURE, qualifier->identifier.name);
    }
    return owner ? environment_find(owner->structure, space, name->name) : NULL;
}

const Binding *lookup(Checker *checker, Namespace space, const LongIdentifier *name) {
    return find_long(checker, (Owner){0}, (Query){space, false}, name);
}

const Binding *lookup_constructor(Checker *checker, const LongIdentifier *name) {
    return find_long(checker, (Owner){0}, (Query){SPACE_VALUE, true}, name);
}

const Binding *lookup_member(Checker *checker, const Environment *environment, const char *owner,
                             Namespace space, const LongIdentifier *name) {
    return find_long(checker, (Owner){environment, owner, {0, 0}}, (Query){space, false}, name);
}

const Environment *lookup_structure(Checker *checker, const LongIdentifier *name) {
    const Binding *binding = lookup(checker, SPACE_STRUCTURE, name);
    if (!binding) {
        return checker->primitives->unknown;
    }
    return lookup_may_be_extended(checker, binding->structure)
               ? environment_as_incomplete(checker->types.arena, binding->structure)
               : binding->structure;
}

TypeName *lookup_built_in_type(Checker *checker, const char *structure, const char *name) {
    Names *names = checker->types.names;
    const Binding *owner = checker->outer.find(checker->outer.context, SPACE_STRUCTURE,
                                               names_intern_text(names, structure));
    return environment_find(owner->structure, SPACE_TYPE, names_intern_text(names, name))
        ->type_name;
}
