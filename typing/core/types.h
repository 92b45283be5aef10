/* Types and type names (the Definition, section 4.2).
 *
 * Types are shared graphs, so every walk marks the nodes that it has seen. One clock gives levels
 * both to variables and to type names: a binding generalises the variables made since it began, and
 * no variable may stand for a type that was declared after it was made.
 *
 * A type scheme is just a type whose quantified variables are at LEVEL_GENERIC.
 * Nodes live in the store's current arena. */
#pragma once

#include "typing/support/location.h"
#include "typing/support/names.h"
#include "typing/support/vector.h"

#define LEVEL_GENERIC UINT32_MAX

typedef struct Type Type;

/* The structures around a declaration, innermost first. NULL is the top level. */
typedef struct ModulePath {
    const struct ModulePath *outer;
    const Name *name;
} ModulePath;

typedef enum Equality {
    EQUALITY_NEVER,
    EQUALITY_OF_ARGUMENTS, /* Admits equality when its arguments do. */
    EQUALITY_ALWAYS,       /* ref and array. */
} Equality;

/* The basic overloading classes of appendix E, as bits. */
enum {
    CLASS_INT = 1,
    CLASS_REAL = 2,
    CLASS_WORD = 4,
    CLASS_STRING = 8,
    CLASS_CHAR = 16,
};

/* A datatype, an abstract type or an abbreviation. */
typedef struct TypeName {
    const Name *name;
    const ModulePath *home;
    Location location;               /* Read it with type_name_location. */
    const struct TypeName *original; /* The declared name that this is a copy of, or NULL. */
    uint32_t birth;                  /* The clock when it was made; 0 if it is built in. */
    uint32_t level; /* Its birth, or for an abbreviation the latest birth in its definition. */
    uint32_t arity;
    uint8_t equality;
    uint8_t overloading_class;
    uint8_t bits;     /* Of a number or character type; 0 if unbounded. */
    bool is_datatype; /* Some type structure gives it constructors. */
    /* An abbreviation that is replaced by its definition at once. Any other uses all its
     * parameters, so a walk over an application need only look at the arguments. */
    bool is_eager;
    bool is_alias;     /* Only another name for the head of its definition, and never shown. */
    Type **parameters; /* Generic variables, for an abbreviation or a datatype. */
    Type *definition;  /* NULL unless it is an abbreviation. */
    const struct Family *family; /* Of a declared datatype, but not of its copies. */
    uint32_t functor;            /* The serial of the one whose applications make it anew, or 0. */
} TypeName;

/* The labels that a flexible record turns out to have. The instances of a polymorphic function
 * share one, since section 4.11 lets the field types vary but not the labels. */
typedef struct RecordShape {
    struct RecordShape *merged_into;
    const Type *witness; /* A record with these labels, once one is known. */
    bool is_reported;    /* An error has said that none is. */
} RecordShape;

typedef struct FlexibleRow {
    const Name *const *labels;
    RecordShape *shape;
} FlexibleRow;

typedef enum TypeKind {
    TYPE_ERROR, /* Stands in after a mistake, and agrees with everything. */
    TYPE_LINK,  /* A variable that has been settled. */
    TYPE_VARIABLE,
    TYPE_FLEXIBLE, /* A record with at least these fields. Acts as a variable too. */
    TYPE_RECORD,
    TYPE_FUNCTION, /* Its parts are the domain and the range. */
    TYPE_CONSTRUCTED,
} TypeKind;

/* What a variable demands of the type that it stands for, as bits. */
enum {
    ATTRIBUTE_EQUALITY = 1,
    ATTRIBUTE_IMPERATIVE = 2,
    ATTRIBUTE_RIGID = 4,   /* An explicit type variable, which stands only for itself. */
    ATTRIBUTE_TAINTED = 8, /* It has met an error, which may be why it is still open. */
    /* Not on a variable, but on the default that one was given early: see reuse/early_defaults.h.
     */
    ATTRIBUTE_EARLY = 16,
};

enum { LAST_WITHHOLDER = (1 << 24) - 1, LAST_ORDINAL = (1 << 8) - 1 };

struct Type {
    uint8_t kind;
    uint8_t attributes;
    uint8_t classes; /* If not 0, an overloaded variable, which is never generalised. */
    union {
        uint8_t rank;           /* Of a variable. Keeps chains of links short. */
        uint8_t former_classes; /* With ATTRIBUTE_EARLY: those that the variable had. */
    };
    /* For a variable, its level. For the rest, a bound on every level inside. */
    uint32_t level;
    uint32_t count; /* Of parts. */
    /* A variable that a discipline withheld is weak, and so is every part of what it comes to stand
     * for. This is then the number of the binding that withheld it (see withholding.h); else 0. */
    uint32_t withholder : 24;
    uint32_t
        ordinal : 8; /* A generic variable's place in its scheme, from 1. It suggests a letter. */
    uint64_t visit;  /* The last walk to come by; `image` is valid in that walk only. */
    Type *image;
    union {
        Type *link;
        const Name *spelling;      /* Of an explicit variable, else NULL. */
        const Name *const *labels; /* Of a record, sorted; NULL for a tuple or unit. */
        const FlexibleRow *row;
        TypeName *name;
        Type *likeness; /* Of an error: what was known of the type, only to be shown. Or NULL. */
    };
    Type *parts[];
};

/* A node as it was before a change. */
typedef struct TypeWrite {
    Type *type;
    const void *payload;
    uint32_t level;
    uint32_t withholder;
    uint8_t kind;
    uint8_t attributes;
    uint8_t classes;
    uint8_t rank;
} TypeWrite;

/* Says of a failure whether a more lenient discipline might not have had it. */
typedef struct Suspicion {
    bool is_raised;
    uint32_t withholder; /* Of a weak type that took part; or 0. */
} Suspicion;

/* What all operations on types share. Its holder owns the trail and the arena. */
typedef struct TypeStore {
    Arena *arena;
    Names *names;
    Type *error;
    uint64_t *visits; /* The last walk's number, shared by all stores whose types meet. */
    uint32_t clock;
    uint32_t functor;            /* The serial of the one being checked, or 0. */
    uint32_t name_count;         /* Of the type names made. */
    bool makes_built_ins;        /* New type names are older than everything. */
    bool has_imperatives;        /* If not, instances drop ATTRIBUTE_IMPERATIVE. */
    bool infers_imperatives;     /* An explicit variable becomes imperative when it must. */
    bool early_default_mattered; /* Since its holder last cleared this. */
    Suspicion suspicion;         /* Of the last unification, until an error has been reported. */
    VECTOR(TypeWrite) trail;
    struct Identities *identities; /* NULL if no two types are taken for one. */
    /* Work left. Once it is spent, new types are errors and walks stop early. */
    int64_t fuel;
    uint32_t depth;
} TypeStore;

/* The fuel that making one node takes; visiting one takes 1. */
enum { FUEL_PER_PART = 32 };

static inline Type *type_resolve(Type *type) {
    while (type->kind == TYPE_LINK) {
        type = type->link;
    }
    return type;
}

static inline Type *type_as_shown(Type *type) {
    type = type_resolve(type);
    return type->kind == TYPE_ERROR && type->likeness ? type->likeness : type;
}

static inline bool type_is_open(const Type *type) {
    return (type->kind == TYPE_VARIABLE && !(type->attributes & ATTRIBUTE_RIGID)) ||
           type->kind == TYPE_FLEXIBLE;
}

static inline bool type_is_abbreviation(const Type *type) {
    return type->kind == TYPE_CONSTRUCTED && type->name->definition;
}

static inline Location type_name_location(const TypeName *name) {
    return (name->original ? name->original : name)->location;
}

static inline bool type_name_is_error(const TypeName *name) {
    return name->definition && name->definition->kind == TYPE_ERROR;
}

static inline uint64_t type_begin_walk(TypeStore *store) {
    return ++*store->visits;
}

/* Brackets a recursive step. If it returns false the fuel is spent, and there is nothing to leave.
 */
bool type_enter(TypeStore *store);
static inline void type_leave(TypeStore *store) {
    store->depth--;
}

/* A node whose parts the caller fills in before type_finish, which gives the type to use. */
Type *type_begin(TypeStore *store, TypeKind kind, uint32_t count);
Type *type_finish(TypeStore *store, Type *type);

Type *type_variable(TypeStore *store, unsigned attributes);
Type *type_generic(TypeStore *store, unsigned attributes);
Type *type_function(TypeStore *store, Type *domain, Type *range);
Type *type_pair(TypeStore *store, Type *first, Type *second);
Type *type_apply(TypeStore *store, TypeName *name, Type *const *arguments);

typedef struct TypeField {
    const Name *label;
    Type *type;
} TypeField;

/* Sorts `fields` in place. With a shape the record is flexible. */
Type *type_record(TypeStore *store, TypeField *fields, uint32_t count, RecordShape *shape);

/* The label of a part of a record, flexible or not. */
const Name *type_label(Names *names, const Type *record, uint32_t index);

/* The type of a record's field, or NULL. */
Type *type_field(Names *names, const Type *record, const Name *label);

/* Of two records that are not flexible. */
bool type_same_labels(const Type *left, const Type *right);

RecordShape *shape_resolve(RecordShape *shape);

/* Follows links and unfolds abbreviations until neither is outermost. */
Type *type_head(TypeStore *store, Type *type);

/* `type` as it stands for `origin`: if that is weak, a copy that is weak throughout. Its open
 * variables become so in place. */
Type *type_weaken_like(TypeStore *store, Type *type, const Type *origin);

/* Raises the store's suspicion if `type`, which has had a part in a failure, is weak. */
static inline void type_suspect(TypeStore *store, const Type *type) {
    if (type && type->withholder && !store->suspicion.withholder) {
        store->suspicion = (Suspicion){true, type->withholder};
    }
}

/* Call before changing a node, so that the change can be undone. */
void type_record_write(TypeStore *store, Type *type);
void type_link(TypeStore *store, Type *variable, Type *target);
void type_undo_writes(const TypeWrite *writes, size_t count);

/* A new abstract type. */
TypeName *type_name_create(TypeStore *store, const Name *name, uint32_t arity);

/* Makes `name`, which has its parameters, an abbreviation. */
void type_name_define(TypeStore *store, TypeName *name, Type *definition);

/* The name that an abbreviation merely renames (eta-conversion, section 4.4), else NULL. */
TypeName *type_name_renamed(const TypeName *name);

/* Makes an abbreviation an alias if it merely renames another type. */
void type_name_hide_renaming(TypeName *name);

/* Follows renamings as far as they go. */
TypeName *type_name_original(TypeName *name);
