/* The state shared by the parts of the translator, which turns syntax into terms.
 *
 * Modules leave nothing behind: a structure is a table of what its members stand for, and a
 * functor's body is translated again at each application. Everything that the executable does not
 * keep lives in the translator's arena. */
#pragma once

#include "typing/eval/translate/meanings.h"

/* Bindings in sequence, which a term will follow. A zeroed Block is an empty one. */
typedef struct Block {
    Term *first;
    Term *last;
} Block;

/* Where the text being translated comes from. */
typedef struct Origin {
    const CheckedProgram *program;
    const Anchor *file; /* The executable's copy; NULL in the library. */
    uint32_t offset;    /* Of the current item. */
    bool is_library;
} Origin;

/* Where the terms being made will run. */
typedef struct Setting {
    Lambda *lambda;
    Extent extent; /* Of the variables that declarations bind here. */
    const Layer *layer;
    Span span;
} Setting;

/* A functor. */
typedef struct Template {
    Origin origin;
    const ModuleBinding *syntax;
} Template;

/* A variable of the program, and the pattern that binds it. */
typedef struct BoundVariable {
    const Pattern *pattern;
    const Definition *definition;
} BoundVariable;

struct Translator {
    Arena arena;
    Names *names;
    Executable *executable;
    TranslateOptions options;
    Origin origin;
    Setting setting;

    Lambda *main;
    Block prelude; /* The library's declarations, which run first. */
    Block body;
    uint64_t phrase;
    bool is_reentrant; /* The program can capture the continuation of its top level. */

    Table definitions;                  /* By Binding. Each part of the library has its own. */
    Table members[SPACE_STRUCTURE + 1]; /* By the Definition of their owner, and Name. */
    VECTOR(BoundVariable) bound;        /* In the current top-level declaration. */

    Implementation *implementation;
    const Definition *built_ins; /* Its members are the top-level names that SML cannot declare. */
    Table loaded[SPACE_COUNT];   /* By Name, the implementation's top-level Definitions so far, */
    Table exported;              /* and what programs see of those that are structures. */

    Table files;  /* By Source. */
    Table labels; /* By Name. */
    /* By the layout of all labels but the last, and that label's Name; also by a record's Type. */
    Table layouts;
    Table mentions;  /* By lambda and variable: it is on the list of free variables. */
    Table promises;  /* By Type. */
    Table shapes;    /* By Type, and the datatype whose parameters it may mention. */
    Table datatypes; /* By TypeName: its first constructor. */

    uint32_t functor_depth;
    uint32_t module_depth;
    size_t names_passed; /* From one structure or scope to another. */
    size_t source_bytes;
    bool is_too_large; /* Then nothing of the program is emitted. */
};

#define TRANSLATOR_NEW(translator, Type) ARENA_NEW(&(translator)->arena, Type)

/* Making terms (build.c). Each takes its place in the source from the setting. */

Location translator_locate(const Translator *translator, Span span);
Term *term_new(Translator *translator, TermKind kind, uint32_t operand_count);
Term *term_constant(Translator *translator, Value value);
Term *term_variable(Translator *translator, Variable *variable);
Term *term_operation(Translator *translator, Opcode opcode, uint32_t count, Term *const *operands);
Term *term_make(Translator *translator, uint32_t header, uint32_t count, Term *const *fields);
Term *term_field(Translator *translator, Variable *object, uint32_t index);
Term *term_if(Translator *translator, Term *condition, Term *consequent, Term *alternative);
Term *term_raise(Translator *translator, BuiltInException exception);
PRINTF_LIKE(3, 4)
Term *term_failure(Translator *translator, DiagnosticCode code, const char *format, ...);
Term *term_broken(Translator *translator);

/* A label to exit to, and a term that runs `other` if `body` does. */
Term *term_exit(Translator *translator);
Term *term_block(Translator *translator, const Term *exit, Term *body, Term *other);

Variable *variable_new(Translator *translator);

/* The parameters exist, and the body is left to be translated between enter and leave. */
Lambda *lambda_new(Translator *translator, uint32_t parameter_count);
Setting lambda_enter(Translator *translator, Lambda *lambda);
Term *term_function(Translator *translator, Lambda *lambda);

/* A variable for a function, which a FIX must then bind. */
Variable *lambda_name(Translator *translator, Lambda *lambda);

void block_append(Block *block, Block more);
void block_let(Translator *translator, Block *block, Variable *variable, Term *value);
void block_do(Translator *translator, Block *block, Term *effect);
void block_fix(Translator *translator, Block *block, Lambda *group);
Variable *block_bind(Translator *translator, Block *block, Term *value);
Term *block_finish(Block block, Term *result);

/* Names (names.c, library.c, built_ins.c). A function that takes a Definition accepts NULL. */

Definition *definition_new(Translator *translator, Meaning meaning);

/* Says what the name that `node` declares stands for. */
void define(Translator *translator, const void *node, const Definition *definition);
void define_variable(Translator *translator, const Pattern *variable, const Definition *definition);

/* The bindings that `node` brings into scope stand for the members of `owner`. */
void define_opened(Translator *translator, const void *node, const Definition *owner);

/* A structure of what the bindings that `node` gathers stand for. */
const Definition *gather_members(Translator *translator, const void *node);

void add_member(Translator *translator, const Definition *owner, Namespace space, const Name *name,
                const Definition *member);

/* MISSING_DEFINITION if there is none. */
const Definition *find_member(const Translator *translator, const Definition *owner,
                              Namespace space, const Name *name);

/* The checker's binding for the name that a node declares, or NULL. */
const Binding *declared_binding(const Translator *translator, const void *node);

/* NULL if the checker found the name unbound. */
const Definition *resolve(Translator *translator, Namespace space, const LongIdentifier *name);

/* A term that stops the run, since the name is unbound or not implemented. */
Term *term_unavailable(Translator *translator, const LongIdentifier *name, bool is_declared);

/* These load a top-level declaration of the library: as programs see it, and from inside. They give
 * MISSING_DEFINITION if there is none. */
const Definition *library_export(Translator *translator, Namespace space, const Name *name);
const Definition *library_internal(Translator *translator, Namespace space, const Name *name);

/* A member of a library structure, from inside. It must exist. */
const Meaning *library_member(Translator *translator, const char *structure, const char *name);
bool library_has_loaded(Translator *translator, const char *structure);

const Definition *built_ins_create(Translator *translator);

/* Records (records.c) */

/* The order of a row's fields in memory. */
typedef struct Arrangement {
    uint32_t header;
    uint32_t *positions; /* For each field as written. */
    bool is_in_order;
} Arrangement;

Arrangement arrange_row(Translator *translator, const Row *row);

/* -1 if the records with this header lack it. */
int32_t position_of_label(Translator *translator, uint32_t header, const Name *label);

/* Field `label` of a record whose type, if not NULL, tells where to look first. */
Term *term_select(Translator *translator, Term *record, const Name *label, Type *type);

/* The header of the records of a type that is a TYPE_RECORD. */
uint32_t header_of_type(Translator *translator, const Type *record);

/* Gives the `count` fields of a record with this header, without building it if that can be. */
Term **take_apart(Translator *translator, Block *block, Term *record, uint32_t header,
                  uint32_t count);
bool term_builds(const Term *term, uint32_t header);

/* What the checker knows (facts.c) */

/* The head of the node's type, or NULL. */
Type *known_type(const Translator *translator, const void *node);

/* The head of a part of a function or record type, or NULL. */
Type *known_part(const Translator *translator, Type *type, TypeKind kind, uint32_t index);

/* The text of a type, or NULL if it says nothing. */
const char *promise_of(Translator *translator, Type *type);

/* Returns false if the type is not primitive. */
bool kind_of_type(const Translator *translator, const Type *type, Kind *kind);

void note_datatype(Translator *translator, const TypeBinding *syntax, uint32_t first);
const Shape *shape_of_argument(Translator *translator, const ConstructorBinding *syntax);
void show_variable(Translator *translator, Block *block, BoundVariable variable, Span declaration);

/* Returns false if the constant does not fit its type. */
bool literal_value(Translator *translator, const Literal *literal, Value *value);

/* Phrases (a file for each kind, and meanings.c) */

Term *translate_expression(Translator *translator, const Expression *expression);
Term *translate_application(Translator *translator, const Expression *expression);
const Expression *strip_types(const Expression *expression);

/* NULL unless the expression is a name that can be used. */
const Meaning *meaning_of(Translator *translator, const Expression *expression);
Term *meaning_value(Translator *translator, const Meaning *meaning);

/* `type` is the function's, or NULL. */
Term *meaning_apply(Translator *translator, const Meaning *meaning, Term *argument, Type *type);

/* Whether it is a constructor that takes an argument. */
bool meaning_constructs(const Translator *translator, const Meaning *meaning);
Term *term_apply(Translator *translator, Term *function, Term *argument);
Term *call_worker(Translator *translator, const Worker *worker, Term **arguments);
Term *apply_selector(Translator *translator, const Expression *selector, Term *record);

Term *translate_fn(Translator *translator, const Match *match);

/* Binds the functions of a declaration from `first` on, or only the first if it is not recursive.
 */
void translate_functions(Translator *translator, Block *block, const ValueBinding *first);

/* `enclosing` is the `let` that they belong to, or NULL. */
void translate_declarations(Translator *translator, Block *block, const Declaration *first,
                            const Expression *enclosing);
void translate_declaration(Translator *translator, Block *block, const Declaration *declaration);
void translate_item(Translator *translator, Block *block, const Item *item);

/* Whether modules have multiplied beyond reason, which stops their translation. */
bool is_over_budget(Translator *translator);
