/* The syntax tree of the Core (the Definition, appendix B), with derived forms kept so that
 * messages can speak of what the user wrote. module_tree.h has the rest.
 *
 * Lists are linked through `next`. Every node lives in the arena of the Item that contains it, and
 * its spans count from that item's start. No required child is ever NULL: where text is missing or
 * wrong there is an error node. Later passes never change the tree. */
#pragma once

#include "typing/syntax/fixity.h"
#include "typing/syntax/literal.h"

typedef struct Declaration Declaration;
typedef struct Expression Expression;
typedef struct Pattern Pattern;
typedef struct TypeSyntax TypeSyntax;

typedef struct Identifier {
    const Name *name; /* The empty name where one was missing. */
    Span span;
} Identifier;

typedef struct IdentifierList {
    struct IdentifierList *next;
    Identifier identifier;
} IdentifierList;

/* A.B.x has the qualifiers A and B. */
typedef struct LongIdentifier {
    IdentifierList *qualifiers;
    const Name *name;
    Span span; /* Of the whole. */
} LongIdentifier;

typedef struct LongIdentifierList {
    struct LongIdentifierList *next;
    LongIdentifier identifier;
} LongIdentifierList;

/* One field of a record, or component of a tuple. */
typedef struct Field {
    struct Field *next;
    Identifier label;
    union {
        TypeSyntax *type;
        Pattern *pattern;
        Expression *expression;
    };
} Field;

/* The fields in the order written. No label occurs twice. */
typedef struct Row {
    Field *fields;
    uint32_t count;
    bool is_tuple;    /* Written as a tuple or (), so the labels are 1, 2, ... */
    bool is_flexible; /* A pattern that ends in `...` */
} Row;

typedef enum TypeSyntaxKind {
    TYPE_SYNTAX_ERROR,
    TYPE_SYNTAX_VARIABLE,
    TYPE_SYNTAX_RECORD,
    TYPE_SYNTAX_CONSTRUCTED,
    TYPE_SYNTAX_FUNCTION,
} TypeSyntaxKind;

struct TypeSyntax {
    TypeSyntaxKind kind;
    Span span;
    TypeSyntax *next;
    union {
        const Name *variable;
        Row row;
        struct {
            LongIdentifier name;
            TypeSyntax *arguments;
        } constructed;
        struct {
            TypeSyntax *domain;
            TypeSyntax *range;
        } function;
    };
};

typedef enum PatternKind {
    PATTERN_ERROR,
    PATTERN_WILDCARD,
    PATTERN_LITERAL,
    PATTERN_IDENTIFIER, /* A variable or a constructor: only the environment can tell. */
    PATTERN_RECORD,
    PATTERN_LIST,
    PATTERN_VECTOR,
    PATTERN_CONSTRUCTED,
    PATTERN_TYPED,
    PATTERN_LAYERED,
    PATTERN_ALTERNATIVES,
} PatternKind;

struct Pattern {
    PatternKind kind;
    bool is_parenthesized;
    bool is_infix; /* A construction written with its constructor in the middle. */
    Span span;
    Pattern *next;
    union {
        const Literal *literal;
        LongIdentifier identifier;
        Row row;
        Pattern *elements; /* Of a list, a vector or alternatives. */
        struct {
            LongIdentifier constructor;
            Pattern *argument;
        } constructed;
        struct {
            Pattern *pattern;
            TypeSyntax *type;
        } typed;
        struct {
            Pattern *variable; /* An identifier, perhaps typed. */
            Pattern *pattern;
        } layered;
    };
};

/* An arm of a match, or a clause of a `fun`. */
typedef struct Rule {
    struct Rule *next;
    Span head;          /* The patterns, and a clause's name. */
    Span name;          /* A clause's name. */
    Pattern *patterns;  /* One, or a clause's curried arguments. */
    TypeSyntax *result; /* A clause's annotation, or NULL. */
    Expression *body;
} Rule;

typedef struct Match {
    Rule *rules;
    uint32_t arity; /* The number of patterns in each rule. */
    Span keyword;   /* `fn`, `case`, `handle`, or the function's name. */
    /* The match in whose last arm this one stands without brackets, and whose later arms it would
     * therefore take. Else NULL. */
    const struct Match *enclosing;
    bool ends_in_match; /* It is that for another. */
    uint32_t end;
} Match;

typedef enum ExpressionKind {
    EXPRESSION_ERROR,
    EXPRESSION_LITERAL,
    EXPRESSION_IDENTIFIER,
    EXPRESSION_SELECTOR,
    EXPRESSION_RECORD,
    EXPRESSION_LIST,
    EXPRESSION_VECTOR,
    EXPRESSION_SEQUENCE,
    EXPRESSION_LET,
    EXPRESSION_APPLY,
    EXPRESSION_TYPED,
    EXPRESSION_ANDALSO,
    EXPRESSION_ORELSE,
    EXPRESSION_HANDLE,
    EXPRESSION_RAISE,
    EXPRESSION_IF,
    EXPRESSION_WHILE,
    EXPRESSION_CASE,
    EXPRESSION_FN,
    EXPRESSION_LETCC,
    EXPRESSION_SET,
    EXPRESSION_CUPTO,
    EXPRESSION_HOLE,    /* `_`, which asks what type is wanted. */
    EXPRESSION_FOREIGN, /* `_import` or the like, always inside an EXPRESSION_TYPED. */
    EXPRESSION_QUOTATION,
} ExpressionKind;

struct Expression {
    ExpressionKind kind;
    bool is_parenthesized;
    bool is_infix;    /* An application written with its function in the middle of a pair. */
    bool starts_line; /* An argument that is the first thing on its line. */
    Span span;
    Expression *next;
    union {
        const Literal *literal;
        LongIdentifier identifier;
        const Name *selector;
        Row row;
        Expression *elements; /* Of a list, a vector or a sequence. */
        Expression *raised;
        struct {
            Declaration *declarations;
            Expression *body;
        } let;
        struct {
            Expression *function;
            Expression *argument;
        } apply;
        struct {
            Expression *expression;
            TypeSyntax *type;
        } typed;
        struct {
            Expression *left;
            Expression *right;
        } logical;
        struct {
            Expression *condition;
            Expression *consequent; /* Also the body of a `while`. */
            Expression *alternative;
        } conditional;
        struct {
            Expression *subject; /* NULL for `fn`. */
            Match *match;
        } matching;
        struct {
            Expression *prompt;    /* NULL for `letcc`. */
            Pattern *continuation; /* A variable or `_`; NULL for `set`. */
            Expression *body;
        } control;
    };
};

/* `pattern = expression`. A `fun` binding is its name and an EXPRESSION_FN of its clauses. */
typedef struct ValueBinding {
    struct ValueBinding *next;
    Pattern *pattern;
    Expression *expression;
    bool is_recursive; /* If so, all later bindings of the declaration are too. */
} ValueBinding;

/* A value constructor or exception, or a value in a signature. */
typedef struct ConstructorBinding {
    struct ConstructorBinding *next;
    Identifier name;
    TypeSyntax *type;               /* What follows `of` or `:`, or NULL. */
    const LongIdentifier *original; /* For `exception E = F`, else NULL. */
} ConstructorBinding;

/* An abbreviation has a definition, a datatype has constructors, and a specification may have
 * neither. */
typedef struct TypeBinding {
    struct TypeBinding *next;
    IdentifierList *parameters;
    Identifier name;
    TypeSyntax *definition;
    ConstructorBinding *constructors;
} TypeBinding;

typedef struct DatatypeGroup {
    TypeBinding *datatypes;
    TypeBinding *abbreviations; /* After `withtype`. */
} DatatypeGroup;

typedef struct Replication {
    Identifier name;
    LongIdentifier original;
} Replication;

typedef enum DeclarationKind {
    DECLARATION_ERROR,
    DECLARATION_VALUE,
    DECLARATION_FUNCTION,
    DECLARATION_EXPRESSION, /* At top level: `val it = expression`, in the same fields. */
    DECLARATION_TYPE,
    DECLARATION_DATATYPE,
    DECLARATION_REPLICATION,
    DECLARATION_ABSTYPE,
    DECLARATION_EXCEPTION,
    DECLARATION_LOCAL,
    DECLARATION_OPEN,
    DECLARATION_FIXITY,
    /* Outside the Core. */
    DECLARATION_STRUCTURE,
    DECLARATION_MODULE_LOCAL,
    DECLARATION_SIGNATURE,
    DECLARATION_FUNCTOR,
    DECLARATION_SPECIFICATION, /* Only in the interface of a built-in library. */
} DeclarationKind;

struct Declaration {
    DeclarationKind kind;
    /* It has a syntax error outside its inner declarations, so its tree is a guess. */
    bool is_broken;
    Span span;
    Declaration *next;
    union {
        struct {
            IdentifierList *explicit_variables;
            IdentifierList *unguarded_variables; /* Section 4.6. May repeat. */
            ValueBinding *bindings;
        } value;
        TypeBinding *types;
        struct {
            DatatypeGroup group;
            Declaration *body; /* Of an abstype. */
        } datatype;
        Replication *replication;
        ConstructorBinding *exceptions;
        struct {
            Declaration *hidden;
            Declaration *visible;
        } local;
        LongIdentifierList *opened;
        struct {
            Fixity fixity;
            IdentifierList *operators;
        } fixity;
        struct ModuleBinding *modules;
        struct {
            struct Item *hidden;
            struct Item *visible;
        } module_local;
        struct Specification *specification;
    };
};

static inline bool declaration_binds_values(const Declaration *declaration) {
    return declaration->kind >= DECLARATION_VALUE && declaration->kind <= DECLARATION_EXPRESSION;
}
