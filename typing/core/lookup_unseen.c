/* Names where Prenex cannot see everything: under an unknown structure, in a compiler's own
 * structures, and among its additions to the Basis Library. */
#include "typing/core/lookup.h"

#include <string.h>

const Binding *lookup_stand_in(Checker *checker, const Binding *binding) {
    Binding *stand_in = CHECKER_NEW(checker, Binding);
    *stand_in = (Binding){.name = binding->name,
                          .space = binding->space,
                          .status = binding->status,
                          .is_local = binding->is_local,
                          .original = binding_original(binding)};
    if (binding->space == SPACE_VALUE) {
        stand_in->scheme = checker->types.error;
    } else if (binding->space == SPACE_TYPE) {
        stand_in->type_name = checker->primitives->error_name;
    } else {
        stand_in->structure = checker->primitives->unknown;
    }
    denote_stand_in(checker, stand_in, binding);
    return stand_in;
}

/* No structure may bind `=`, `nil` and the like, and hardly any gives `int` or `list` a new
 * meaning. */
static bool is_beyond_doubt(const Checker *checker, const Binding *binding) {
    return binding ==
               environment_find(checker->primitives->top_level, binding->space, binding->name) &&
           (binding->space == SPACE_TYPE || binding->status == STATUS_CONSTRUCTOR ||
            !strcmp(binding->name->text, "="));
}

const Binding *lookup_distrust_shadowed(Checker *checker, const Binding *binding) {
    const Scope *scope = &checker->scope;
    if (binding->space > SPACE_STRUCTURE ||
        scope_blind_spot_height(scope, BLIND_TO_SHADOWING) <=
            scope_height(scope, scope_slot(binding->space, binding->name)) ||
        is_beyond_doubt(checker, binding)) {
        return binding;
    }
    checker->state.tallies.errors++;
    return lookup_stand_in(checker, binding);
}

/* Additions */

static const Environment *extension_of(const Checker *checker, const Environment *structure) {
    return checker->outer.extend ? checker->outer.extend(checker->outer.context, structure) : NULL;
}

static const Binding *as_addition(Checker *checker, const Binding *binding) {
    Binding *addition = binding_copy(&checker->state.item->arena, binding);
    addition->is_addition = true;
    return addition;
}

const Binding *lookup_in(Checker *checker, const Environment *structure, Namespace space,
                         const Name *name) {
    const Binding *member = environment_find(structure, space, name);
    const Environment *extended = member ? NULL : extension_of(checker, structure);
    return extended ? environment_find(extended, space, name) : member;
}

static bool is_vacant(Checker *checker, const Binding *addition) {
    const Binding *holder = lookup_quietly(checker, addition->space, addition->name);
    return !holder || holder->is_addition;
}

void lookup_open(Checker *checker, const Environment *structure) {
    if (!checker_afford_names(checker, structure->count)) {
        return;
    }
    const Environment *extended = extension_of(checker, structure);
    for (uint32_t i = 0; extended && i < extended->count; i++) {
        const Binding *member = extended->bindings[i];
        if (!environment_find(structure, member->space, member->name) &&
            is_vacant(checker, member)) {
            scope_push(&checker->scope, as_addition(checker, member));
        }
    }
    scope_push_blind_spots(&checker->scope, structure->blind_spots);
    for (uint32_t i = 0; i < structure->count; i++) {
        const Binding *member = structure->bindings[i];
        if (!member->is_addition || is_vacant(checker, member)) {
            scope_push(&checker->scope, member);
        }
    }
    if (structure->is_incomplete) {
        scope_push(&checker->scope, NULL);
    }
}

/* Excuses */

static bool has_built_in_member(const Environment *structure) {
    for (uint32_t i = 0; i < structure->count; i++) {
        if (!location_is_in_file(binding_location(structure->bindings[i]))) {
            return true;
        }
    }
    return false;
}

bool lookup_may_be_extended(Checker *checker, const Environment *structure) {
    return checker_read(checker, scope_blind_spot_slot(BLIND_TO_BASIS)) &&
           has_built_in_member(structure);
}

static bool may_have_further_members(const Checker *checker, const Environment *structure) {
    bool is_partial = structure ? structure->blind_spots & BLIND_TO_MEMBERS
                                : scope_blind_spot_height(&checker->scope, BLIND_TO_MEMBERS) != 0;
    return is_partial && !(checker->dialect.forbidden & EXTENSION_FURTHER_MEMBERS);
}

static void warn_of_member(Checker *checker, const Environment *structure, Absence absence) {
    const char *name = absence.name->text;
    const char *noun = namespace_noun(absence.space);
    Diagnostic *warning =
        structure
            ? checker_report(checker, CODE_UNKNOWN_MEMBER, absence.span,
                             "Prenex knows no %s `%s` in %s, so its uses are not checked", noun,
                             name, absence.owner)
            : checker_report(checker, CODE_UNKNOWN_MEMBER, absence.span,
                             "Prenex knows no %s `%s`, so its uses are not checked", noun, name);
    diagnostic_note(warning, "note",
                    "%s a compiler's own structure, which Prenex knows only in part",
                    structure ? "that is" : "it may come from the `open` of");
    diagnostic_set_subject(warning, "%s `%s` in %s", noun, name,
                           structure ? absence.owner : "scope");
    const Name *similar = structure && lookup_may_suggest(checker)
                              ? lookup_similar_member(structure, absence.space, absence.name)
                              : NULL;
    if (similar) {
        diagnostic_hint(warning, "did you mean `%s`?", similar->text);
    }
}

bool lookup_excuses(Checker *checker, const Environment *structure, Absence absence) {
    if (absence.name == checker->options.caret.name) {
        return true;
    }
    bool is_hidden = structure
                         ? structure->is_incomplete || lookup_may_be_extended(checker, structure)
                         : checker->scope.unknowns != 0;
    if (is_hidden || lookup_is_doubtful(checker, absence.name)) {
        return true;
    }
    if (!may_have_further_members(checker, structure)) {
        return false;
    }
    warn_of_member(checker, structure, absence);
    return true;
}
