/* The tree of a `.fw` program. The parser builds it, the checker fills in the fields marked
 * "checked", and the conversions build checked trees of their own for the printer.
 *
 * Lists are linked through `next`, and nodes live in the arena that they were made with. No
 * required child is ever NULL: where text is missing or wrong there is an error node. */
#pragma once

#include "typing/support/location.h"
#include "typing/support/names.h"

typedef struct FwDeclaration FwDeclaration;
typedef struct FwDefinition FwDefinition;
typedef struct FwPattern FwPattern;
typedef struct FwTerm FwTerm;
typedef struct FwType FwType;
typedef struct FwTypeSyntax FwTypeSyntax;

/* Integers have 63 bits, as Prenex's SML ones do. */
#define FW_INT_MAX (INT64_MAX / 2)
#define FW_INT_MIN (-FW_INT_MAX - 1)

/* `from => to`, or &FW_STAR. NULL stands in after a mistake, and agrees with every kind. */
typedef struct FwKind {
    const struct FwKind *from;
    const struct FwKind *to;
} FwKind;

extern const FwKind FW_STAR;

typedef enum FwRole {
    FW_ROLE_VARIABLE,
    FW_ROLE_CONSTANT, /* Declared by `const`. */
    FW_ROLE_CONSTRUCTOR,
    FW_ROLE_EXCEPTION,
    FW_ROLE_TYPE,
} FwRole;

/* The place where a name is bound. Uses point to it, so spelling plays no part after checking. */
typedef struct FwBinder {
    const Name *name; /* The empty name where one was missing. */
    Location location;
    FwRole role;
    bool is_global;
    bool has_argument;  /* Of a constructor or exception. */
    uint8_t built_in;   /* An FwBuiltIn. */
    uint32_t age;       /* Of a type variable: from 1, and greater than any around it. Else 0. */
    uint32_t depth;     /* Scratch for the machine: its place in an environment. */
    const FwKind *kind; /* Of a type. */
    const FwType *type; /* Checked. A value's type; for a type, the node that names it. */
    const FwType *expansion;         /* Checked. What an abbreviation stands for. */
    const struct FwBinder *datatype; /* Of a constructor. */
    const FwDefinition *recursion;   /* Of a variable that `rec` binds. */
} FwBinder;

/* One field of a record, or component of a tuple, whose labels are 1, 2, ... */
typedef struct FwField {
    struct FwField *next;
    const Name *label;
    Span span; /* Of the label. */
    union {
        FwTypeSyntax *type;
        FwPattern *pattern;
        FwTerm *term;
    };
} FwField;

typedef enum FwTypeForm {
    FW_TYPE_ERROR, /* Stands in after a mistake, and agrees with every type. */
    FW_TYPE_NAMED,
    FW_TYPE_BOUND, /* Only in checked types. */
    FW_TYPE_ARROW,
    FW_TYPE_APPLY,
    FW_TYPE_FORALL,
    FW_TYPE_LAMBDA,
    FW_TYPE_RECORD,
} FwTypeForm;

struct FwTypeSyntax {
    FwTypeForm form;
    Span span;
    union {
        const Name *name;
        FwBinder *binder;
        FwField *fields;
        FwTypeSyntax *left;
    };
    FwTypeSyntax *right; /* Also the body of a binding form. */
};

typedef enum FwLiteralForm { FW_INTEGER, FW_BOOLEAN, FW_STRING, FW_UNIT } FwLiteralForm;

typedef struct FwLiteral {
    FwLiteralForm form;
    int64_t number; /* An integer, 0 or 1 for a boolean, or a string's length. */
    const char *bytes;
} FwLiteral;

typedef enum FwPatternForm {
    FW_PATTERN_WILDCARD,
    FW_PATTERN_LITERAL,
    FW_PATTERN_VARIABLE, /* The checker turns one that names a constructor into the next form. */
    FW_PATTERN_CONSTRUCTOR,
    FW_PATTERN_RECORD,
} FwPatternForm;

struct FwPattern {
    FwPatternForm form;
    bool is_tuple; /* Lists every field, where a pattern with labels may leave some out. */
    Span span;
    FwLiteral literal;
    FwBinder *binder;            /* The variable bound, or the constructor as written. */
    const FwBinder *constructor; /* Checked. */
    FwPattern *inner;            /* A constructor's argument, or what follows `as`; or NULL. */
    FwField *fields;
};

typedef struct FwArm {
    struct FwArm *next;
    FwPattern *pattern;
    FwTerm *body;
} FwArm;

typedef enum FwOperator { FW_EQUAL, FW_LESS, FW_PLUS, FW_MINUS, FW_TIMES } FwOperator;

typedef enum FwTermForm {
    FW_TERM_ERROR,
    FW_TERM_VERBATIM,    /* Text that only traces contain, in `name`. */
    FW_TERM_LITERAL,     /* literal */
    FW_TERM_VARIABLE,    /* name */
    FW_TERM_APPLY,       /* operand argument */
    FW_TERM_INSTANTIATE, /* operand {annotation} */
    FW_TERM_LAMBDA,      /* \binder:annotation. body */
    FW_TERM_GENERALIZE,  /* /\binder. body */
    FW_TERM_CALLCC,      /* callcc {annotation} operand */
    FW_TERM_ABORT,       /* abort {annotation} operand */
    FW_TERM_NEW_PROMPT,  /* new_prompt {annotation} */
    FW_TERM_SET,         /* set operand in body */
    FW_TERM_CUPTO,       /* cupto {annotation} operand as binder in body */
    FW_TERM_LET,         /* let declaration in body */
    FW_TERM_IF,          /* if operand then body else alternative */
    FW_TERM_OPERATION,   /* operand operation argument */
    FW_TERM_RECORD,      /* (fields) */
    FW_TERM_SELECT,      /* operand.name */
    FW_TERM_MATCH,       /* operand match [arms] */
    FW_TERM_HANDLE,      /* operand handle [arms] */
} FwTermForm;

struct FwTerm {
    FwTermForm form;
    bool is_value;    /* Checked. In the sense of ml-cbv (section 3.4). */
    bool is_instance; /* Checked. A value, applied to types. */
    bool is_function; /* Checked. A lambda, perhaps beneath type abstractions. */
    Location location;
    const FwType *type;       /* Checked. */
    const FwType *annotation; /* Checked. What `written` denotes. */
    FwTypeSyntax *written;
    union {
        FwBinder *binder;
        const FwBinder *variable; /* Checked. NULL if the name is unbound. */
    };
    FwTerm *operand; /* What is evaluated first. */
    union {
        FwTerm *argument;
        FwTerm *body;
    };
    union {
        FwTerm *alternative;
        const FwLiteral *literal;
        const Name *name;
        FwOperator operation;
        FwDeclaration *declaration;
        FwField *fields;
        FwArm *arms;
    };
};

/* One name that a declaration binds. Fields that its form has no use for are NULL. */
struct FwDefinition {
    FwDefinition *next;
    FwBinder *binder;
    /* A value's type, an abbreviation's expansion, or a constructor's argument. */
    FwTypeSyntax *written;
    const FwType *annotation; /* Checked. What `written` denotes. */
    FwTerm *term;
    FwDefinition *parameters; /* Of a datatype. */
    FwDefinition *constructors;
};

typedef enum FwDeclarationForm {
    FW_DECLARE_TYPE,
    FW_DECLARE_DATA,
    FW_DECLARE_CONSTANT,
    FW_DECLARE_EXCEPTION,
    FW_DECLARE_VALUE,
    FW_DECLARE_RECURSIVE,
    FW_DECLARE_ANSWER, /* The final term, which has no binder. */
} FwDeclarationForm;

struct FwDeclaration {
    FwDeclarationForm form;
    FwDefinition *definitions; /* Several only for datatypes and recursion. */
};

const FwKind *fw_kind_arrow(Arena *arena, const FwKind *from, const FwKind *to);
bool fw_kind_equal(const FwKind *left, const FwKind *right);

FwBinder *fw_binder(Arena *arena, FwRole role, const Name *name);

/* Terms that are in no file. */
FwTerm *fw_term(Arena *arena, FwTermForm form, FwTerm *operand, FwTerm *body);
FwTerm *fw_variable(Arena *arena, const FwBinder *binder);
FwTerm *fw_literal(Arena *arena, FwLiteral literal);
FwTerm *fw_apply(Arena *arena, FwTerm *function, FwTerm *argument);
FwTerm *fw_lambda(Arena *arena, FwBinder *parameter, const FwType *type, FwTerm *body);
FwTerm *fw_generalize(Arena *arena, FwBinder *parameter, FwTerm *body);
FwTerm *fw_if(Arena *arena, FwTerm *condition, FwTerm *consequent, FwTerm *alternative);
FwTerm *fw_let(Arena *arena, FwDeclaration *declaration, FwTerm *body);

/* A term of one of the forms that have a type in braces. */
FwTerm *fw_annotated(Arena *arena, FwTermForm form, const FwType *annotation, FwTerm *operand);

/* A declaration of one name. */
FwDeclaration *fw_declaration(Arena *arena, FwDeclarationForm form, FwBinder *binder, FwTerm *term);

const char *fw_operator_text(FwOperator operation);
