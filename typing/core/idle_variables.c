#include "typing/core/idle_variables.h"

#include "typing/core/lookup.h"
#include "typing/core/unify.h"

/* A shorter name is close to too many others. */
enum { SHORTEST_MISSPELLING = 3, SHORTEST_LOWER_CASE_MISSPELLING = 4 };

void idle_variables_note(Checker *checker, IdleVariables *idle, size_t rule, size_t mark) {
    const ScopeEntry *entries = checker->scope.entries.items;
    for (size_t i = mark; i < scope_mark(&checker->scope); i++) {
        const Binding *variable = entries[i].binding;
        if (!variable || !variable->is_parameter || variable->is_used) {
            continue;
        }
        uint32_t shadowed = entries[i].shadowed;
        const Binding *hidden = shadowed && shadowed <= mark ? entries[shadowed - 1].binding : NULL;
        IdleVariable *added = ARENA_NEW(&checker->scratch, IdleVariable);
        *added = (IdleVariable){.variable = variable, .hidden = hidden, .rule = rule};
        *(idle->last ? &idle->last->next : &idle->first) = added;
        idle->last = added;
    }
}

static bool is_capitalized(const Name *name) {
    return name->text[0] >= 'A' && name->text[0] <= 'Z';
}

/* A variable that holds any value of a type is often named after a constructor with an argument,
 * as in `node`. And `NoMatch` is no misspelling of `Match`. */
static bool could_be_meant(const Name *written, FamilyMember member) {
    if (member.has_argument || spelling_differs_only_in_case(written, member.name)) {
        return !member.has_argument;
    }
    uint32_t shortest =
        is_capitalized(written) ? SHORTEST_MISSPELLING : SHORTEST_LOWER_CASE_MISSPELLING;
    unsigned distance = spelling_distance(written, member.name, spelling_tolerance(written));
    return written->length >= shortest && is_capitalized(written) == is_capitalized(member.name) &&
           distance != SPELLING_FAR &&
           (distance <= SPELLING_EDIT || written->text[0] == member.name->text[0]);
}

static const Name *similar_member(const Name *written, const Family *family) {
    enum { MOST_COMPARED = 256 };
    const Name *best = NULL;
    unsigned least = SPELLING_FAR + 1;
    for (uint32_t i = 0; family && i < family->count && i < MOST_COMPARED; i++) {
        if (could_be_meant(written, family->members[i])) {
            unsigned distance = spelling_distance(written, family->members[i].name, least);
            best = distance < least ? family->members[i].name : best;
            least = distance < least ? distance : least;
        }
    }
    return best;
}

static const Name *similar_exception(Checker *checker, const Name *written) {
    const Name *similar = written->length >= SHORTEST_LOWER_CASE_MISSPELLING ||
                                  (is_capitalized(written) && written->length > 1)
                              ? lookup_similar_constructor(checker, written)
                              : NULL;
    const Binding *binding = similar ? lookup_quietly(checker, SPACE_VALUE, similar) : NULL;
    bool fits =
        binding && binding->status == STATUS_EXCEPTION &&
        could_be_meant(
            written, (FamilyMember){similar, type_resolve(binding->scheme)->kind == TYPE_FUNCTION});
    return fits ? similar : NULL;
}

/* The constructor of the variable's type that it nearly is, as it would be written; or NULL. */
static const char *constructor_meant(Checker *checker, const Binding *variable) {
    const Type *type = type_head(&checker->types, variable->scheme);
    if (type->kind != TYPE_CONSTRUCTED) {
        return NULL;
    }
    const TypeName *declared = type->name->original ? type->name->original : type->name;
    const Name *meant = type->name == checker->primitives->names[PRIMITIVE_EXN]
                            ? similar_exception(checker, variable->name)
                            : similar_member(variable->name, declared->family);
    if (!meant) {
        return NULL;
    }
    const Binding *visible = lookup_quietly(checker, SPACE_VALUE, meant);
    if (visible && visible->status != STATUS_VARIABLE) {
        return meant->text;
    }
    return meant == variable->name && type->name->home
               ? checker_format(checker, "%s.%s", type->name->home->name->text, meant->text)
               : NULL;
}

static bool seems_compared(Checker *checker, const IdleVariable *idle) {
    return idle->hidden && idle->hidden->is_parameter && !idle->hidden->is_used &&
           unify_would_hold(&checker->types, idle->hidden->scheme, idle->variable->scheme);
}

static void hint_at_comparison(Diagnostic *warning, const Binding *hidden) {
    diagnostic_hint(warning,
                    "a pattern cannot compare with a variable; bind another name, and test that "
                    "with `if ... = %s`",
                    hidden->name->text);
}

static bool blame(Checker *checker, const IdleVariable *idle, Diagnostic *warning) {
    const Binding *variable = idle->variable;
    const char *meant = constructor_meant(checker, variable);
    /* Whether a declaration outside this item is hidden must be read, for the sake of reuse. */
    const Binding *hidden = lookup_quietly(checker, SPACE_VALUE, variable->name);
    if (!meant && !hidden && !(is_capitalized(variable->name) && variable->name->length > 1)) {
        return false;
    }
    diagnostic_relate(warning, variable->location,
                      "`%s` is no constructor, so it matches everything", variable->name->text);
    if (meant) {
        diagnostic_suggest(warning, variable->location, meant);
    } else if (hidden) {
        hint_at_comparison(warning, hidden);
    }
    return true;
}

bool idle_variables_blame(Checker *checker, IdleVariables *idle, size_t rule, Diagnostic *warning) {
    for (IdleVariable *each = idle->first; each && each->rule < rule; each = each->next) {
        if (blame(checker, each, warning)) {
            each->is_reported = true;
            return true;
        }
    }
    return false;
}

static void warn_of_misspelling(Checker *checker, const Binding *variable, const char *meant) {
    Diagnostic *warning = checker_report_at(
        checker, CODE_SUSPICIOUS_PATTERN, variable->location,
        "`%s` is no constructor here, so it is a new variable and matches everything",
        variable->name->text);
    diagnostic_suggest(warning, variable->location, meant);
}

static void warn_of_comparison(Checker *checker, const IdleVariable *idle) {
    Diagnostic *warning = checker_report_at(
        checker, CODE_SUSPICIOUS_PATTERN, idle->variable->location,
        "this `%s` is a new variable, so it matches everything", idle->variable->name->text);
    diagnostic_relate(warning, idle->hidden->location,
                      "it hides this one, which has not been used");
    hint_at_comparison(warning, idle->hidden);
}

void idle_variables_warn(Checker *checker, const IdleVariables *idle, const Match *match) {
    bool tells_cases_apart = match->rules->next && !match->rules->name.end;
    for (const IdleVariable *each = idle->first; each; each = each->next) {
        if (each->is_reported) {
            continue;
        }
        const char *meant = constructor_meant(checker, each->variable);
        if (meant) {
            warn_of_misspelling(checker, each->variable, meant);
        } else if (tells_cases_apart && seems_compared(checker, each)) {
            warn_of_comparison(checker, each);
        }
    }
}
