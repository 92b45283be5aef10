#include "typing/modules/matching.h"

#include "typing/core/lookup.h"
#include "typing/core/scheme.h"
#include "typing/core/unify.h"
#include "typing/modules/members.h"
#include "typing/modules/realize.h"

typedef void MemberVisitor(Matcher *matcher, MatchedMember member);

static void visit_members(Matcher *matcher, const Environment *original, const Environment *wanted,
                          const Environment *actual, const ModulePath *path, MemberVisitor *visit) {
    if (table_get(&matcher->visited, original, actual) || !type_enter(&matcher->checker->types)) {
        return;
    }
    table_put(&matcher->visited, original, actual, matcher);
    for (uint32_t i = 0; i < wanted->count; i++) {
        const Binding *specified = original->bindings[i];
        MatchedMember member = {
            specified,
            wanted->bindings[i],
            lookup_in(matcher->checker, actual, specified->space, specified->name),
            path,
            original,
            actual};
        visit(matcher, member);
        if (specified->space == SPACE_STRUCTURE) {
            visit_members(matcher, specified->structure, member.wanted->structure,
                          member.actual ? member.actual->structure
                                        : matcher->checker->primitives->unknown,
                          &(ModulePath){path, specified->name}, visit);
        }
    }
    type_leave(&matcher->checker->types);
}

static void visit_all(Matcher *matcher, const Environment *view, MemberVisitor *visit) {
    const Matching *matching = matcher->matching;
    visit_members(matcher, matching->signature.environment, view, matching->structure, NULL, visit);
    table_release(&matcher->visited);
}

/* Step 1: the signature's abstract types are what the structure declares under their names. */

static bool is_flexible(const Matcher *matcher, const TypeName *name) {
    return !name->definition && name->birth >= matcher->matching->signature.first_birth;
}

static void set_image(Matcher *matcher, const TypeName *name, TypeName *image) {
    table_put(&matcher->matching->images, name, NULL, image);
}

/* Of the types that were shared, any may be the one that speaks for them all. */
static const TypeName *kept_name(const Binding *type) {
    const TypeName *name = type->type_name;
    while (name->is_alias) {
        name = name->definition->name;
    }
    return name;
}

static void find_image(Matcher *matcher, MatchedMember member) {
    if (member.original->space != SPACE_TYPE) {
        return;
    }
    const TypeName *name = kept_name(member.original);
    if (is_flexible(matcher, name) && !table_get(&matcher->matching->images, name, NULL)) {
        bool fits = member.actual && member.actual->type_name->arity == name->arity;
        set_image(matcher, name,
                  fits ? member.actual->type_name : matcher->checker->primitives->error_name);
    }
}

/* Step 2: types. */

/* Whether every instance of `wanted` is an instance of `actual`. */
static Conflict subsume(TypeStore *store, Type *wanted, Type *actual) {
    Type *rigid = scheme_instantiate_rigid(store, wanted);
    return unify(store, rigid, scheme_instantiate(store, actual, NULL));
}

static const Binding *find_constructor(const Binding *type, const Name *name, uint32_t guess) {
    for (uint32_t i = 0; i < type->constructor_count; i++) {
        const Binding *constructor = type->constructors[(guess + i) % type->constructor_count];
        if (constructor->name == name) {
            return constructor;
        }
    }
    return NULL;
}

/* Section 5.5: a datatype has exactly the constructors specified, with the same schemes. */
static bool check_constructors(Matcher *matcher, MatchedMember member) {
    Checker *checker = matcher->checker;
    for (uint32_t i = 0; i < member.wanted->constructor_count; i++) {
        const Binding *wanted = member.wanted->constructors[i];
        const Binding *actual = find_constructor(member.actual, wanted->name, i);
        if (!actual) {
            member_report(
                matcher, member,
                checker_format(checker, "lacks the constructor `%s`", wanted->name->text));
            return false;
        }
        if (subsume(&checker->types, wanted->scheme, actual->scheme).kind ||
            subsume(&checker->types, actual->scheme, wanted->scheme).kind) {
            Diagnostic *error = member_report(
                matcher, (MatchedMember){.original = wanted, .actual = actual, .path = member.path},
                "does not have the type that the signature gives it");
            member_note_schemes(checker, error, wanted->scheme, actual->scheme);
            return false;
        }
    }
    for (uint32_t i = 0; i < member.actual->constructor_count; i++) {
        const Name *name = member.actual->constructors[i]->name;
        if (!find_constructor(member.wanted, name, i)) {
            member_report(matcher, member,
                          checker_format(checker,
                                         "has a constructor `%s`, which the signature lacks",
                                         name->text));
            return false;
        }
    }
    return true;
}

static Type *definition_of(TypeStore *store, TypeName *name, Type *const *arguments) {
    return name->definition ? scheme_unfold(store, name, arguments)
                            : type_apply(store, name, arguments);
}

static void report_definition(Matcher *matcher, MatchedMember member) {
    Checker *checker = matcher->checker;
    TypeStore *store = &checker->types;
    TypeName *name = member.wanted->type_name;
    Type **arguments = ARENA_ARRAY(&checker->scratch, Type *, name->arity);
    for (uint32_t i = 0; i < name->arity; i++) {
        arguments[i] = type_variable(store, ATTRIBUTE_RIGID);
    }
    Diagnostic *error =
        member_report(matcher, member, "is not the type that the signature says it is");
    member_note_schemes(checker, error, definition_of(store, name, arguments),
                        definition_of(store, member.actual->type_name, arguments));
    if (is_flexible(matcher, kept_name(member.original))) {
        diagnostic_note(error, "note", "the signature makes it the same as another of its types");
    }
}

static bool check_type_function(Matcher *matcher, MatchedMember member) {
    TypeStore *store = &matcher->checker->types;
    const TypeName *original = kept_name(member.original);
    TypeName *actual = member.actual->type_name;
    if (type_name_is_error(original) || type_name_is_error(actual)) {
        return false;
    }
    if (original->arity != actual->arity) {
        member_report(
            matcher, member,
            checker_format(matcher->checker, "takes %u type argument%s, but the signature says %u",
                           actual->arity, actual->arity == 1 ? "" : "s", original->arity));
    } else if (!unify_type_functions(store, member.wanted->type_name, actual)) {
        report_definition(matcher, member);
    } else if (member.wanted->constructor_count && !member.actual->constructor_count) {
        member_report(matcher, member, "must be a datatype");
    } else if (member.wanted->constructor_count && !check_constructors(matcher, member)) {
        return false;
    } else if (!member.wanted->constructor_count && is_flexible(matcher, original) &&
               original->equality != EQUALITY_NEVER && !type_name_admits_equality(store, actual)) {
        member_report(matcher, member, "must admit equality");
    } else {
        return true;
    }
    return false;
}

static void distrust(Matcher *matcher, const TypeName *name) {
    set_image(matcher, name, matcher->checker->primitives->error_name);
    matcher->has_distrusted = true;
}

static void check_type_member(Matcher *matcher, MatchedMember member) {
    if (member.original->space != SPACE_TYPE ||
        (member.actual && check_type_function(matcher, member))) {
        return;
    }
    const TypeName *name = member.original->type_name;
    table_put(&matcher->faulty, member.wanted->type_name, NULL, matcher);
    if (member.original->constructor_count && member.original->constructors[0]->family) {
        table_put(&matcher->faulty, member.original->constructors[0]->family, NULL, matcher);
    }
    if (name->definition && name->birth >= matcher->matching->signature.first_birth) {
        distrust(matcher, name);
    }
    /* The values of two types that should be shared speak only of the one that was kept. */
    const TypeName *kept = kept_name(member.original);
    if (member.actual && is_flexible(matcher, kept) &&
        table_get(&matcher->matching->images, kept, NULL) != member.actual->type_name) {
        distrust(matcher, kept);
    }
}

/* Step 3: values, and whatever is missing. */

/* With a type that is at fault or unknown, it is hard to say what a value should be. */
static bool mentions_fault(Matcher *matcher, Type *type, uint64_t walk) {
    TypeStore *store = &matcher->checker->types;
    type = type_resolve(type);
    if (type->kind == TYPE_ERROR) {
        return true;
    }
    if (type->visit == walk || !type_enter(store)) {
        return false;
    }
    type->visit = walk;
    bool mentions =
        type->kind == TYPE_CONSTRUCTED &&
        (type_name_is_error(type->name) || table_get(&matcher->faulty, type->name, NULL));
    for (uint32_t i = 0; i < type->count && !mentions; i++) {
        mentions = mentions_fault(matcher, type->parts[i], walk);
    }
    type_leave(store);
    return mentions;
}

static void check_value_member(Matcher *matcher, MatchedMember member) {
    Checker *checker = matcher->checker;
    if (member.wanted->status != STATUS_VARIABLE &&
        member.wanted->status != member.actual->status) {
        member_report(matcher, member,
                      member.wanted->status == STATUS_EXCEPTION ? "must be an exception"
                                                                : "must be a constructor");
    } else if (subsume(&checker->types, member.wanted->scheme, member.actual->scheme).kind) {
        if (mentions_fault(matcher, member.wanted->scheme, type_begin_walk(&checker->types))) {
            checker->state.tallies.errors++;
        } else {
            member_note_schemes(checker,
                                member_report(matcher, member,
                                              "does not have the type that the signature gives it"),
                                member.wanted->scheme, member.actual->scheme);
        }
        unify_taint(&checker->types, member.actual->scheme);
    }
}

static void check_member(Matcher *matcher, MatchedMember member) {
    Checker *checker = matcher->checker;
    const Binding *original = member.original;
    if (original->space == SPACE_VALUE && original->family &&
        table_get(&matcher->faulty, original->family, NULL)) {
        return;
    }
    if (!member.actual) {
        checker->state.tallies.errors++;
        Absence absence = {original->space, original->name, matcher->matching->span,
                           matcher->matching->subject};
        if (!lookup_excuses(checker, member.owner, absence)) {
            VECTOR_PUSH(&matcher->missing, (Missing){member, member_name(checker, member)});
        }
        return;
    }
    checker_note_link(checker, member.actual, original);
    if (original->space == SPACE_VALUE) {
        check_value_member(matcher, member);
    }
}

static const Environment *realize_signature(Matcher *matcher) {
    Realizer realizer = realizer_of_signature(matcher->checker, matcher->matching->signature);
    realizer_adopt(&realizer, &matcher->matching->images);
    const Environment *view =
        realize_environment(&realizer, matcher->matching->signature.environment);
    realizer_release(&realizer);
    return view;
}

static const Environment *match(Checker *checker, Matching *matching) {
    Matcher matcher = {.checker = checker, .matching = matching};
    checker->state.item->may_hide_uses |= matching->signature.environment->is_incomplete;
    visit_all(&matcher, matching->signature.environment, find_image);
    const Environment *view = realize_signature(&matcher);
    visit_all(&matcher, view, check_type_member);
    /* A type that is at fault agrees with everything, so its values are not blamed too. */
    if (matcher.has_distrusted) {
        view = realize_signature(&matcher);
    }
    visit_all(&matcher, view, check_member);
    if (matcher.missing.count) {
        members_report_missing(&matcher);
    }
    checker_note_identities(checker, matching->span);
    VECTOR_RELEASE(&matcher.missing);
    table_release(&matcher.faulty);
    return view;
}

static bool has_settled_older(const TypeStore *store, uint32_t since) {
    for (size_t i = 0; i < store->trail.count; i++) {
        if (store->trail.items[i].level < since) {
            return true;
        }
    }
    return false;
}

const Environment *matching_check(Checker *checker, Matching *matching) {
    if (matching->wants_view) {
        return match(checker, matching);
    }
    /* The view is as large as the signature. It is dropped, unless an open type now points into it.
     */
    TypeStore *store = &checker->types;
    Arena temporary = {0};
    checker_commit_writes(checker);
    uint32_t since = ++store->clock;
    store->arena = &temporary;
    match(checker, matching);
    store->arena = &checker->state.item->arena;
    if (has_settled_older(store, since)) {
        arena_absorb(store->arena, &temporary);
    }
    checker_commit_writes(checker);
    arena_release(&temporary);
    return NULL;
}
