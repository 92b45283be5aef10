#include "typing/eval/translate/clause.h"

static void bind_variable(Translator *translator, Clause *clause, Variable *variable,
                          Variable *subject) {
    if (variable->uses || variable->is_assigned || !clause->body) {
        block_let(translator, &clause->bindings, variable, term_variable(translator, subject));
        clause->bindings.last->kind = variable->is_assigned ? TERM_ASSIGN : TERM_LET;
    }
}

void clause_add(Translator *translator, Clause *clause, Variable *subject, const Form *form) {
    for (; form && form->kind == FORM_VARIABLE; form = form->parts[0]) {
        bind_variable(translator, clause, form->variable, subject);
    }
    if (form) {
        Check *check = TRANSLATOR_NEW(translator, Check);
        *check = (Check){clause->checks, subject, form};
        clause->checks = check;
    }
}

const Form *clause_find(const Clause *clause, const Variable *subject) {
    const Check *check = clause->checks;
    while (check && check->subject != subject) {
        check = check->next;
    }
    return check ? check->form : NULL;
}

const Form *clause_take(Clause *clause, const Variable *subject) {
    for (Check **link = &clause->checks; *link; link = &(*link)->next) {
        const Check *check = *link;
        if (check->subject == subject) {
            *link = check->next;
            return check->form;
        }
    }
    return NULL;
}

static void add_parts(Translator *translator, Clause *clause, Variable *const *parts,
                      const Form *form) {
    for (uint32_t i = form->count; i-- > 0;) {
        clause_add(translator, clause, parts[i], form->parts[i]);
    }
}

/* The emitter drops those that turn out not to be used. */
static Variable **load_fields(Translator *translator, Block *block, Variable *object,
                              uint32_t count) {
    Variable **fields = ARENA_ARRAY(&translator->arena, Variable *, count);
    for (uint32_t i = 0; i < count; i++) {
        fields[i] = block_bind(translator, block, term_field(translator, object, i));
    }
    return fields;
}

static Term *inspect(Translator *translator, Opcode opcode, Variable *subject, const Form *form,
                     uint64_t k) {
    Term *term =
        term_operation(translator, opcode, 1, (Term *[]){term_variable(translator, subject)});
    term->operation.k.number = k;
    term->promised = promise_of(translator, form->type);
    return term;
}

void expand_records(Translator *translator, Block *block, Clause *clauses, Variable *subject,
                    const Form *form) {
    Opcode opcode = form->count ? OP_EXPECT : OP_EXPECT_UNIT;
    block_do(translator, block, inspect(translator, opcode, subject, form, form->header));
    Variable **fields = load_fields(translator, block, subject, form->count);
    for (Clause *clause = clauses; clause; clause = clause->next) {
        const Form *record = clause_take(clause, subject);
        if (record) {
            add_parts(translator, clause, fields, record);
        }
    }
}

static Variable *rebuild_record(Translator *translator, Block *block,
                                const Constructor *constructor, Variable *const *fields) {
    Term **terms = ARENA_ARRAY(&translator->arena, Term *, constructor->width);
    for (uint32_t i = 0; i < constructor->width; i++) {
        terms[i] = term_variable(translator, fields[i]);
    }
    return block_bind(translator, block,
                      term_make(translator, constructor->record, constructor->width, terms));
}

/* Returns false if one of the form's labels is absent. */
static bool add_flexible_parts(Translator *translator, Clause *clause, Variable *const *fields,
                               const Form *form, uint32_t header) {
    Variable **parts = ARENA_ARRAY(&translator->arena, Variable *, form->count);
    for (uint32_t i = 0; i < form->count; i++) {
        int32_t position = position_of_label(translator, header, form->labels[i]);
        if (position < 0) {
            return false;
        }
        parts[i] = fields[position];
    }
    add_parts(translator, clause, parts, form);
    return true;
}

/* Returns false if the form needs the record itself, which the constructed value does not hold. */
static bool add_spread_parts(Translator *translator, Clause *clause, Variable *const *fields,
                             const Form *form, uint32_t header) {
    if (form->kind == FORM_RECORD && form->header == header) {
        add_parts(translator, clause, fields, form);
        return true;
    }
    return form->kind == FORM_FLEXIBLE &&
           add_flexible_parts(translator, clause, fields, form, header);
}

void expand_arguments(Translator *translator, Block *block, Clause *clauses, Variable *subject,
                      uint32_t constructor) {
    Constructor shape = translator->executable->constructors.items[constructor];
    Variable **fields = load_fields(translator, block, subject, shape.width);
    Variable *whole = shape.width && !shape.record ? fields[0] : NULL;
    for (Clause *clause = clauses; clause; clause = clause->next) {
        const Form *form = clause_take(clause, subject);
        const Form *argument = form && form->count ? form->parts[0] : NULL;
        if (argument && !(shape.record &&
                          add_spread_parts(translator, clause, fields, argument, shape.record))) {
            whole = whole ? whole : rebuild_record(translator, block, &shape, fields);
            clause_add(translator, clause, whole, argument);
        }
    }
}

Term *term_switch(Translator *translator, Variable *subject, const Form *form, Term *otherwise) {
    const Constructor *constructor = &translator->executable->constructors.items[form->constructor];
    Term *term = term_new(translator, TERM_SWITCH, constructor->count);
    term->cases.first = constructor->first;
    term->cases.subject = term_variable(translator, subject);
    term->cases.otherwise = otherwise;
    term->promised = promise_of(translator, form->type);
    return term;
}

Term *term_test(Translator *translator, Opcode opcode, Variable *subject, Value constant) {
    Term *operands[] = {term_variable(translator, subject), term_constant(translator, constant)};
    Term *term = term_operation(translator, opcode, 2, operands);
    term->promised = kind_name(value_kind(constant));
    return term;
}

static void require(Translator *translator, Block *block, Term *test, Term *failure) {
    block_do(translator, block,
             term_if(translator, test, term_constant(translator, value_unit()), failure));
}

static void expand_flexible(Translator *translator, Block *block, Clause *clause, Variable *subject,
                            const Form *form) {
    Variable **parts = ARENA_ARRAY(&translator->arena, Variable *, form->count);
    for (uint32_t i = 0; i < form->count; i++) {
        Term *record = term_variable(translator, subject);
        parts[i] = block_bind(translator, block,
                              term_select(translator, record, form->labels[i], form->type));
    }
    add_parts(translator, clause, parts, form);
}

static void expand_vector(Translator *translator, Block *block, Clause *clause, Variable *subject,
                          const Form *form, Term *failure) {
    Variable *length =
        block_bind(translator, block, inspect(translator, OP_LENGTH, subject, form, KIND_VECTOR));
    require(translator, block, term_test(translator, OP_IS_EQUAL, length, value_int(form->count)),
            failure);
    add_parts(translator, clause, load_fields(translator, block, subject, form->count), form);
}

static void expand_exception(Translator *translator, Block *block, Clause *clause,
                             Variable *subject, const Form *form, Term *failure) {
    Term *operands[] = {term_variable(translator, subject),
                        term_variable(translator, form->variable)};
    require(translator, block, term_operation(translator, OP_IS_EXCEPTION, 2, operands), failure);
    if (form->count) {
        clause_add(translator, clause,
                   block_bind(translator, block, term_field(translator, subject, 1)),
                   form->parts[0]);
    }
}

static void expand_alternatives(Translator *translator, Block *block, Variable *subject,
                                const Form *form, Term *failure) {
    Term *unit = term_constant(translator, value_unit());
    for (const VariableList *assigned = form->assigned; assigned; assigned = assigned->next) {
        block_let(translator, block, assigned->variable, unit);
    }
    Term *rest = failure;
    for (uint32_t i = form->count; i-- > 0;) {
        Block attempt = {0};
        Term *next = term_exit(translator);
        match_form(translator, &attempt, form->parts[i], subject, next);
        rest = term_block(translator, next, block_finish(attempt, unit), rest);
    }
    block_do(translator, block, rest);
}

static void expand_constructed(Translator *translator, Block *block, Clause *clause,
                               Term *failure) {
    Check check = *clause->checks;
    if (is_over_budget(translator)) {
        clause->checks = check.next;
        return;
    }
    Term *test = term_switch(translator, check.subject, check.form, failure);
    test->operands[check.form->constructor - test->cases.first] =
        term_constant(translator, value_unit());
    block_do(translator, block, test);
    expand_arguments(translator, block, clause, check.subject, check.form->constructor);
}

void expand_first_check(Translator *translator, Block *block, Clause *clause, Term *failure) {
    Variable *subject = clause->checks->subject;
    const Form *form = clause->checks->form;
    translator->setting.span = form->span;
    if (form->kind != FORM_RECORD && form->kind != FORM_CONSTRUCTED) {
        clause->checks = clause->checks->next;
    }
    switch (form->kind) {
    case FORM_CONSTANT:
        require(translator, block, term_test(translator, OP_IS_EQUAL, subject, form->constant),
                failure);
        break;
    case FORM_RECORD:
        expand_records(translator, block, clause, subject, form);
        break;
    case FORM_FLEXIBLE:
        expand_flexible(translator, block, clause, subject, form);
        break;
    case FORM_VECTOR:
        expand_vector(translator, block, clause, subject, form, failure);
        break;
    case FORM_CONSTRUCTED:
        expand_constructed(translator, block, clause, failure);
        break;
    case FORM_EXCEPTION:
        expand_exception(translator, block, clause, subject, form, failure);
        break;
    case FORM_REF:
        clause_add(
            translator, clause,
            block_bind(translator, block, inspect(translator, OP_DEREFERENCE, subject, form, 0)),
            form->parts[0]);
        break;
    case FORM_ALTERNATIVES:
        expand_alternatives(translator, block, subject, form, failure);
        break;
    default:
        block_do(translator, block, form->kind == FORM_BROKEN ? form->failure : failure);
    }
}

void match_form(Translator *translator, Block *block, const Form *form, Variable *subject,
                Term *failure) {
    Span span = translator->setting.span;
    Clause clause = {0};
    clause_add(translator, &clause, subject, form);
    while (clause.checks) {
        expand_first_check(translator, block, &clause, failure);
    }
    block_append(block, clause.bindings);
    translator->setting.span = span;
}
