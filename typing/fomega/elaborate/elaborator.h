/* Turns a checked Core SML program into an F-omega tree: each generalisation becomes a type
 * abstraction, and each instance a type application. Private to this folder.
 *
 * It reads the types that inference found and infers none. The tree lives in the elaborator's
 * arena, and is only printed, so whoever checks the text checks the SML engine. */
#pragma once

#include "typing/core/checked_program.h"
#include "typing/fomega/document.h"

/* Arms that the alternatives in one SML rule may come to. */
enum { FW_LIMIT_ARMS = 4096 };

typedef VECTOR(Type *) FwTypeVariables;
typedef VECTOR(FwDeclaration *) FwDeclarations;

/* What an SML value identifier has become. */
typedef struct FwValue {
    const FwBinder *binder;
    Type **quantified; /* The variables of its scheme, in the order that it takes them. */
    size_t count;
    bool is_thunk; /* It is delayed, with no type abstraction to delay it, so it takes (). */
} FwValue;

/* What an SML type name has become. */
typedef struct FwTypeName {
    const FwBinder *binder;
    /* Datatypes move to the top level, so they take the type variables in scope that they mention
     * as their first arguments. */
    Type **captured;
    size_t count;
    FwDefinition *foreign; /* Of a type that the program does not declare: what it uses of it. */
} FwTypeName;

typedef struct FwRebinding {
    const Type *variable;
    const FwType *outer;
    size_t abstraction_count; /* Before it. */
} FwRebinding;

typedef struct FwElaborator {
    const CheckedProgram *program;
    FomegaDocument *library;
    Names *names; /* The library's, which serve the whole tree. */
    Arena *arena;
    FwStore store;
    Table values;         /* FwValue by Binding, and for an overloaded one by operand type too. */
    Table type_names;     /* FwTypeName by TypeName. */
    Table constructors;   /* FwBinder by the binder of its datatype, and its name. */
    Table type_variables; /* FwType by Type, for those in scope. */
    VECTOR(FwRebinding) rebindings;
    size_t abstraction_count;    /* Type variables in scope. */
    Table needed;                /* The binders that the program has used so far. */
    VECTOR(const char *) opened; /* Each structure that has been opened, as a prefix. */
    VECTOR(FwDefinition *) foreign_types;
    FwDeclarations constants;
    FwDeclarations declarations; /* Of the top level. */
    bool is_too_large;
} FwElaborator;

static inline const Fact *fw_fact(const FwElaborator *elaborator, const void *node) {
    return checked_program_fact(elaborator->program, node);
}

static inline Type *fw_sml_head(const FwElaborator *elaborator, Type *type) {
    return type_head(elaborator->program->types, type);
}

/* names.c: `.fw` spellings. The printer tells apart those that collide, except labels. */

const Name *fw_value_name(FwElaborator *elaborator, const char *prefix, const Name *name);
const Name *fw_type_name(FwElaborator *elaborator, const ModulePath *home, const Name *name);
const Name *fw_label(FwElaborator *elaborator, const Name *label);

/* "A_B_" for `A.B.x`, or with `is_whole` for `A.B`. */
const char *fw_prefix(FwElaborator *elaborator, const LongIdentifier *name, bool is_whole);

FwBinder *fw_fresh(FwElaborator *elaborator, const char *name);

/* types.c */

const FwType *fw_elaborate_type(FwElaborator *elaborator, Type *type);

/* Adds, in order of appearance, the variables of `type` that are not in `seen`. With
 * `only_new_generics`, only those that a binding of this type is the one to generalise. */
void fw_collect_variables(FwElaborator *elaborator, Type *type, bool only_new_generics, Table *seen,
                          FwTypeVariables *found);

/* A value, as yet without a binder, that takes the variables that this scheme generalises. */
FwValue *fw_scheme_of(FwElaborator *elaborator, Type *scheme);

/* Until fw_restore_variables, `variable` stands for `type`, or for a new type variable. */
void fw_assign_variable(FwElaborator *elaborator, const Type *variable, const FwType *type);
FwBinder *fw_abstract_variable(FwElaborator *elaborator, const Type *variable);
void fw_restore_variables(FwElaborator *elaborator, size_t count);

/* Maps each part of `scheme` to the part of `instance` that is in its place. */
void fw_match_types(FwElaborator *elaborator, Type *scheme, Type *instance, Table *images);

/* Applies `term` to the types that `instance` has in place of the value's variables. */
FwTerm *fw_instance(FwElaborator *elaborator, FwTerm *term, const FwValue *value, Type *scheme,
                    Type *instance);

/* datatypes.c */

void fw_elaborate_datatypes(FwElaborator *elaborator, const TypeBinding *group);
void fw_elaborate_abbreviations(FwElaborator *elaborator, const TypeBinding *bindings);

/* Declares the name if it is new, which makes it the library's or else foreign. */
const FwTypeName *fw_find_type_name(FwElaborator *elaborator, const TypeName *name);

/* The datatype that a constructor of this type builds. */
Type *fw_constructed_type(const FwElaborator *elaborator, Type *type);

/* The constructor of a datatype other than bool. */
const FwBinder *fw_find_constructor(FwElaborator *elaborator, const Binding *constructor);

/* A literal of a type that `.fw` lacks is a constructor applied to an integer or to its text.
 * Returns that constructor, or NULL if the literal needs none. */
const FwBinder *fw_elaborate_literal(FwElaborator *elaborator, const Literal *literal, Type *type,
                                     FwLiteral *result);

/* library.c */

/* NULL if neither the library nor the language has the name. */
const FwBinder *fw_library_find(FwElaborator *elaborator, const char *name, bool is_type);

/* Notes that the program uses the binder, and returns it. */
const FwBinder *fw_need(FwElaborator *elaborator, const FwBinder *binder);

/* A variable or exception. The first use of one from the Basis Library declares it. */
const FwValue *fw_find_value(FwElaborator *elaborator, const Binding *binding,
                             const LongIdentifier *written, Type *instance);

/* Whether this is `true` or `false`, and if so which. */
bool fw_is_boolean(const FwElaborator *elaborator, const Binding *binding, FwLiteral *literal);

/* patterns.c */

/* Gives a variable of an SML pattern a binder of its own, with no type parameters. */
FwValue *fw_bind_variable(FwElaborator *elaborator, const Binding *variable, FwBinder *binder);

/* The pattern without its annotations. */
const Pattern *fw_bare_pattern(const Pattern *pattern);

/* Whether the pattern cannot fail and has no parts, and then its variable, or else `_`. */
bool fw_is_simple_pattern(const FwElaborator *elaborator, const Pattern *pattern);
FwBinder *fw_simple_pattern(FwElaborator *elaborator, const Pattern *pattern);

typedef VECTOR(const Binding *) FwPatternVariables;
void fw_pattern_variables(const FwElaborator *elaborator, const Pattern *pattern,
                          FwPatternVariables *found);

/* The arms that match a row of patterns, as a tuple if there are several. There is one for each
 * way of choosing among alternatives, and the caller gives them their body. */
FwArm *fw_elaborate_patterns(FwElaborator *elaborator, const Pattern *patterns, size_t count);

/* Returns the end of the list. */
FwArm **fw_give_body(FwArm **arms, FwTerm *body);

/* expressions.c */

FwTerm *fw_elaborate_expression(FwElaborator *elaborator, const Expression *expression);

const FwType *fw_type_of(FwElaborator *elaborator, const Expression *expression);

/* control.c */

FwTerm *fw_elaborate_raise(FwElaborator *elaborator, const Expression *expression);
FwTerm *fw_elaborate_logical(FwElaborator *elaborator, const Expression *expression);
FwTerm *fw_elaborate_if(FwElaborator *elaborator, const Expression *expression);
FwTerm *fw_elaborate_while(FwElaborator *elaborator, const Expression *expression);
FwTerm *fw_elaborate_letcc(FwElaborator *elaborator, const Expression *letcc);
FwTerm *fw_elaborate_prompt_form(FwElaborator *elaborator, const Expression *form);

/* terms.c */

FwTerm *fw_constant_term(FwElaborator *elaborator, FwLiteralForm form, int64_t number);
FwTerm *fw_at_type(FwElaborator *elaborator, FwTerm *term, const FwType *type);
FwTerm *fw_let_value(FwElaborator *elaborator, FwBinder *binder, FwTerm *value, FwTerm *body);

/* A variable, whose binder the program then needs. */
FwTerm *fw_use(FwElaborator *elaborator, const FwBinder *binder);

/* A tuple of these terms, or the one term, or (). */
FwTerm *fw_tuple(FwElaborator *elaborator, FwTerm *const *terms, size_t count);

FwTerm *fw_select(FwElaborator *elaborator, FwTerm *record, const Name *label);

/* The term for a name of the library or the language, at a type unless that is NULL. */
FwTerm *fw_library_term(FwElaborator *elaborator, const char *name, const FwType *type);

/* declarations.c */

/* Adds to `out`, which is the elaborator's own list at the top level. */
void fw_elaborate_declarations(FwElaborator *elaborator, const Declaration *declarations,
                               FwDeclarations *out);

/* values.c */

void fw_elaborate_values(FwElaborator *elaborator, const ValueBinding *bindings,
                         FwDeclarations *out);
