/* The static semantics of the Core (the Definition, section 4.10): one check_*.c file for each kind
 * of phrase. Declarations leave their bindings in the checker's scope. */
#pragma once

#include "typing/core/coverage.h"
#include "typing/core/expectation.h"

/* Type expressions */

Type *check_type(Checker *checker, const TypeSyntax *syntax);

/* The attributes that a type variable's spelling gives it. */
unsigned check_variable_attributes(const Checker *checker, const Name *spelling);

/* Brings `parameters` into scope as generic variables, and returns them. */
Type **check_parameters(Checker *checker, const IdentifierList *parameters, uint32_t *count);

/* Expressions */

/* `expected` may be NULL. After a mismatch the result is the expected type. */
Type *check_expression(Checker *checker, const Expression *expression, Expectation *expected);

/* Makes the type `found` of an expression meet `expected`, which may be NULL. */
Type *check_fit(Checker *checker, const Expression *expression, Type *found, Expectation *expected);

Type *check_application(Checker *checker, const Expression *application, Expectation *expected);
Type *check_selector(Checker *checker, const Expression *selector);
Type *check_control(Checker *checker, const Expression *form, Expectation *expected);

/* An instance of a value's scheme, for a use at `span`. */
Type *check_instance(Checker *checker, const Binding *binding, Span span);

/* Patterns and matches */

typedef struct PatternContext {
    size_t mark;          /* No variable may be bound twice since this mark of the scope. */
    const char *where;    /* Completes "`x` is bound twice in ...". */
    bool is_recursive;    /* After `rec`, where even a constructor's name is a variable. */
    bool is_parameter;    /* Its variables get their types from their uses. */
    Diagnostic *mismatch; /* The first one reported. */
} PatternContext;

/* Brings the pattern's variables into scope. The cover lasts to the end of the Core item. */
const Cover *check_pattern(Checker *checker, PatternContext *context, const Pattern *pattern,
                           Expectation *expected);

Type *check_function(Checker *checker, const Expression *function, Expectation *expected);
Type *check_case(Checker *checker, const Expression *form, Expectation *expected);
Type *check_handle(Checker *checker, const Expression *form, Expectation *expected);

/* The type of a function of `arity` curried arguments of which nothing is known. */
Type *check_curried_type(Checker *checker, uint32_t arity);

/* Declarations */

void check_declaration(Checker *checker, const Declaration *declaration);
void check_declarations(Checker *checker, const Declaration *declarations);
void check_value_declaration(Checker *checker, const Declaration *declaration);

/* Replaces what was bound since `mark` with bindings that agree with every use. */
void check_distrust(Checker *checker, size_t mark);

/* The next four serve specifications too. No name may be bound twice since `mark`. */

/* A binding of a new abstract type, not yet in scope. */
Binding *check_type_binding(Checker *checker, const TypeBinding *syntax);
void check_datatypes(Checker *checker, const DatatypeGroup *group, size_t mark, const char *where);
void check_replication(Checker *checker, const Replication *replication, size_t mark,
                       const char *where);
Binding *check_exception_binding(Checker *checker, const ConstructorBinding *syntax);

void check_abbreviations(Checker *checker, const TypeBinding *bindings, size_t mark,
                         const char *where);
void check_abstype(Checker *checker, const Declaration *declaration);
