/* The syntax tree of the Modules language (the Definition, section 3), and the items that a program
 * is made of. The conventions of tree.h hold here too. */
#pragma once

#include "typing/support/diagnostic.h"
#include "typing/syntax/tree.h"

typedef struct SignatureSyntax SignatureSyntax;
typedef struct StructureSyntax StructureSyntax;

/* A declaration at top level or in a structure, at any depth: the unit that is parsed, checked and
 * freed as one. Nothing in it depends on where in the file it stands, except its anchor. */
typedef struct Item {
    Anchor anchor;
    uint32_t length;
    uint32_t reach; /* Where the token after it ends, on which its parse depends too. */
    /* Unique in its file. The item that replaces it after an edit has the same number, */
    uint32_t identity;
    uint32_t revision; /* but never the same one of these. */
    /* If its last change was only to one item inside it: which, and its revision until then. */
    const struct Item *patched_child;
    uint32_t revision_before_patch;
    uint32_t nesting;
    uint32_t fixity_change_count;
    const FixityChange *fixity_changes; /* Those that outlast it. */
    uint64_t fixities; /* The fingerprint of the fixities that it was parsed under. */
    Declaration *declaration;
    bool ends_phrase;           /* It is at top level and a `;` follows. */
    bool has_errors;            /* Of syntax, here or in an item inside. */
    DiagnosticList diagnostics; /* From parsing. */
    IdentifierList *skipped;    /* Names in text that recovery passed over: it may declare them. */
    IdentifierList *spilled;    /* Names in it that later items may use, if its `end` is missing. */
    Arena arena;                /* Holds its tree, but not the items inside. */
    struct Item *next;          /* In the same sequence of declarations. */
    struct Item *children;      /* The items directly inside, last first. */
    struct Item *older_sibling; /* Links `children`. */
} Item;

static inline void item_declare_fixities(const Item *item, Fixities *fixities) {
    for (uint32_t i = 0; i < item->fixity_change_count; i++) {
        fixities_declare(fixities, item->fixity_changes[i].name, item->fixity_changes[i].after);
    }
}

/* Whether its tree is what its text says, and no guess. */
static inline bool item_is_sound(const Item *item) {
    return !item->has_errors && !item->declaration->is_broken;
}

/* A binding of a structure, signature or functor, or a structure in a signature. A constraint on
 * the left of `=` is moved to the body (appendix A). */
typedef struct ModuleBinding {
    struct ModuleBinding *next;
    Identifier name;
    StructureSyntax *body;      /* Of a structure or functor; NULL in a library's interface. */
    SignatureSyntax *signature; /* What a name without a body stands for, or has. */
    Identifier parameter_name;  /* Has no name when the parameter is a specification. */
    SignatureSyntax *parameter; /* Of a functor. */
} ModuleBinding;

typedef enum StructureSyntaxKind {
    STRUCTURE_ERROR,
    STRUCTURE_BODY,
    STRUCTURE_IDENTIFIER,
    STRUCTURE_CONSTRAINED,
    STRUCTURE_APPLICATION,
    STRUCTURE_LET,
} StructureSyntaxKind;

struct StructureSyntax {
    StructureSyntaxKind kind;
    Span span;
    Item *items;               /* Of a body or `let`. */
    LongIdentifier identifier; /* The structure or functor named. */
    StructureSyntax *inner;    /* What is constrained, the argument, or the body of `let`. */
    SignatureSyntax *signature;
    bool is_opaque;
};

typedef enum SpecificationKind {
    SPECIFICATION_ERROR,
    SPECIFICATION_VALUE,
    SPECIFICATION_TYPE,
    SPECIFICATION_EQTYPE,
    SPECIFICATION_DATATYPE,
    SPECIFICATION_REPLICATION,
    SPECIFICATION_EXCEPTION,
    SPECIFICATION_STRUCTURE,
    SPECIFICATION_INCLUDE,
    SPECIFICATION_TYPE_SHARING,
    SPECIFICATION_STRUCTURE_SHARING,
} SpecificationKind;

typedef struct Specification {
    SpecificationKind kind;
    bool is_broken; /* As for a Declaration. */
    Span span;
    struct Specification *next;
    union {
        ConstructorBinding *values; /* Or exceptions. */
        TypeBinding *types;
        DatatypeGroup group;
        Replication *replication;
        ModuleBinding *structures;
        SignatureSyntax *included;
        LongIdentifierList *shared;
    };
} Specification;

/* where type parameters name = definition  |  where name = structure */
typedef struct TypeRealization {
    struct TypeRealization *next;
    IdentifierList *parameters;
    LongIdentifier name;
    TypeSyntax *definition;
    /* If not NULL, in place of a definition. Then `name` may have no name, and mean the whole. */
    const LongIdentifier *structure;
} TypeRealization;

typedef enum SignatureSyntaxKind {
    SIGNATURE_ERROR,
    SIGNATURE_BODY,
    SIGNATURE_IDENTIFIER,
} SignatureSyntaxKind;

struct SignatureSyntax {
    SignatureSyntaxKind kind;
    Span span;
    SignatureSyntax *next; /* In an `include`. */
    Specification *specifications;
    Identifier identifier;
    TypeRealization *realizations;
};
