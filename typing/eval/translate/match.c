/* Compiles a match to a backtracking automaton: the
 * leading clauses that check the same thing in the same way share one test, and if none of them
 * matches, the remaining clauses are tried. No clause is copied, so the code is linear in size. */
#include "typing/eval/translate/clause.h"

/* Beyond this many constants, halving beats trying each in turn. */
enum { MOST_IN_TURN = 4 };

typedef struct Keyed {
    int64_t key;
    size_t order;
    Clause *clause;
} Keyed;

static Term *compile_clauses(Translator *translator, Clause *clauses, Term *failure);

static bool is_ordinal(Value constant) {
    return value_is_int(constant) || value_is_small(constant, KIND_CHAR);
}

static uint32_t datatype_of(const Translator *translator, const Form *form) {
    return translator->executable->constructors.items[form->constructor].first;
}

static bool shares_test(const Translator *translator, const Form *first, const Form *other) {
    if (!other || other->kind != first->kind) {
        return !other && first->kind == FORM_RECORD;
    }
    switch (first->kind) {
    case FORM_RECORD:
        return first->header == other->header;
    case FORM_CONSTRUCTED:
        return datatype_of(translator, first) == datatype_of(translator, other);
    case FORM_CONSTANT:
        return is_ordinal(first->constant) &&
               value_kind(first->constant) == value_kind(other->constant);
    default:
        return false;
    }
}

/* Cuts the list after the clauses that share the first one's test, and gives the rest. */
static Clause *split_off_rest(const Translator *translator, Clause *clauses) {
    const Check *pivot = clauses->checks;
    Clause *last = clauses;
    while (last->next &&
           shares_test(translator, pivot->form, clause_find(last->next, pivot->subject))) {
        last = last->next;
    }
    Clause *rest = last->next;
    last->next = NULL;
    return rest;
}

static int compare_keyed(const void *left, const void *right) {
    const Keyed *first = left;
    const Keyed *second = right;
    if (first->key != second->key) {
        return first->key < second->key ? -1 : 1;
    }
    return first->order < second->order ? -1 : first->order > second->order;
}

static int64_t key_of(const Form *form) {
    if (form->kind == FORM_CONSTRUCTED) {
        return form->constructor;
    }
    return value_is_int(form->constant) ? value_to_int(form->constant)
                                        : value_payload(form->constant);
}

/* Sorts the clauses into a list for each constructor or constant, and gives how many there are. */
static size_t group_by_key(Translator *translator, Clause *clauses, const Variable *subject,
                           Keyed **groups) {
    size_t count = 0;
    for (const Clause *clause = clauses; clause; clause = clause->next) {
        count++;
    }
    Keyed *keyed = *groups = ARENA_ARRAY(&translator->arena, Keyed, count);
    for (size_t i = 0; clauses; i++, clauses = clauses->next) {
        keyed[i] = (Keyed){key_of(clause_find(clauses, subject)), i, clauses};
    }
    qsort(keyed, count, sizeof *keyed, compare_keyed);
    size_t group_count = 0;
    for (size_t i = 0; i < count; i++) {
        bool continues = i + 1 < count && keyed[i + 1].key == keyed[i].key;
        keyed[i].clause->next = continues ? keyed[i + 1].clause : NULL;
        if (!group_count || keyed[group_count - 1].key != keyed[i].key) {
            keyed[group_count++] = keyed[i];
        }
    }
    return group_count;
}

static Term *compile_constructors(Translator *translator, Clause *clauses, Check pivot,
                                  Term *failure) {
    if (is_over_budget(translator)) {
        return failure;
    }
    Term *term = term_switch(translator, pivot.subject, pivot.form, failure);
    Keyed *groups;
    size_t count = group_by_key(translator, clauses, pivot.subject, &groups);
    for (size_t i = 0; i < count; i++) {
        Block block = {0};
        expand_arguments(translator, &block, groups[i].clause, pivot.subject,
                         (uint32_t)groups[i].key);
        term->operands[groups[i].key - term->cases.first] =
            block_finish(block, compile_clauses(translator, groups[i].clause, failure));
    }
    return term;
}

static Term *search_constants(Translator *translator, Variable *code, const Keyed *groups,
                              size_t count, Term *failure) {
    if (count == 0) {
        return failure;
    }
    if (count <= MOST_IN_TURN) {
        Term *test = term_test(translator, OP_IS_EQUAL, code, value_int(groups->key));
        Term *others = search_constants(translator, code, groups + 1, count - 1, failure);
        return term_if(translator, test, compile_clauses(translator, groups->clause, failure),
                       others);
    }
    size_t half = count / 2;
    Term *test = term_test(translator, OP_IS_LESS, code, value_int(groups[half].key));
    Term *lower = search_constants(translator, code, groups, half, failure);
    return term_if(translator, test, lower,
                   search_constants(translator, code, groups + half, count - half, failure));
}

static Term *compile_constants(Translator *translator, Clause *clauses, Check pivot,
                               Term *failure) {
    Keyed *groups;
    size_t count = group_by_key(translator, clauses, pivot.subject, &groups);
    for (size_t i = 0; i < count; i++) {
        for (Clause *clause = groups[i].clause; clause; clause = clause->next) {
            clause_take(clause, pivot.subject);
        }
    }
    Block block = {0};
    Variable *code = pivot.subject;
    if (!value_is_int(pivot.form->constant)) {
        Term *character = term_variable(translator, code);
        code = block_bind(translator, &block, term_operation(translator, OP_ORD, 1, &character));
    }
    return block_finish(block, search_constants(translator, code, groups, count, failure));
}

/* The clauses all share the test of the first. */
static Term *compile_group(Translator *translator, Clause *clauses, Term *failure) {
    Block block = {0};
    Check pivot = *clauses->checks;
    translator->setting.span = pivot.form->span;
    if (!clauses->next) {
        while (clauses->checks) {
            expand_first_check(translator, &block, clauses, failure);
        }
    } else if (pivot.form->kind == FORM_CONSTRUCTED) {
        return compile_constructors(translator, clauses, pivot, failure);
    } else if (pivot.form->kind == FORM_CONSTANT) {
        return compile_constants(translator, clauses, pivot, failure);
    } else {
        expand_records(translator, &block, clauses, pivot.subject, pivot.form);
    }
    return block_finish(block, compile_clauses(translator, clauses, failure));
}

static Term *compile_clauses(Translator *translator, Clause *clauses, Term *failure) {
    Term *result;
    Term **hole = &result;
    while (clauses->checks) {
        Clause *rest = split_off_rest(translator, clauses);
        if (!rest) {
            *hole = compile_group(translator, clauses, failure);
            return result;
        }
        Term *exit = term_exit(translator);
        *hole = term_block(translator, exit, compile_group(translator, clauses, exit), NULL);
        hole = &(*hole)->block.other;
        clauses = rest;
    }
    *hole = block_finish(clauses->bindings, clauses->body);
    return result;
}

static Clause *translate_rule(Translator *translator, const Rule *rule, uint32_t arity,
                              Variable *const *subjects, const uint32_t *spreads) {
    const Form **forms = ARENA_ARRAY(&translator->arena, const Form *, arity);
    const Pattern *pattern = rule->patterns;
    for (uint32_t i = 0; i < arity; i++, pattern = pattern->next) {
        forms[i] = resolve_pattern(translator, pattern);
        subjects += spreads[i] ? spreads[i] : 1;
    }
    Clause *clause = TRANSLATOR_NEW(translator, Clause);
    clause->body = translate_expression(translator, rule->body);
    for (uint32_t i = arity; i-- > 0;) {
        if (!spreads[i]) {
            clause_add(translator, clause, *--subjects, forms[i]);
        }
        for (uint32_t j = spreads[i]; j-- > 0;) {
            clause_add(translator, clause, *--subjects, forms[i] ? forms[i]->parts[j] : NULL);
        }
    }
    return clause;
}

Term *translate_match(Translator *translator, const Match *match, Variable *const *subjects,
                      const uint32_t *spreads, Term *failure) {
    Span span = translator->setting.span;
    Clause *clauses = NULL;
    Clause **tail = &clauses;
    for (const Rule *rule = match->rules; rule; rule = rule->next, tail = &(*tail)->next) {
        *tail = translate_rule(translator, rule, match->arity, subjects, spreads);
    }
    Term *exit = term_exit(translator);
    Term *body = clauses ? compile_clauses(translator, clauses, exit) : exit;
    translator->setting.span = span;
    return term_block(translator, exit, body, failure);
}
