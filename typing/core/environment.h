/* What names stand for (the Definition, sections 4.2 and 5.1). Bindings and environments live in
 * the arena of the declaration that made them, and do not change once they are in use. */
#pragma once

#include "typing/core/types.h"

typedef enum Namespace {
    SPACE_VALUE,
    SPACE_TYPE,
    SPACE_STRUCTURE,
    SPACE_SIGNATURE,
    SPACE_FUNCTOR,
    SPACE_TYPE_VARIABLE,
    SPACE_LIBRARY, /* Only in a scope: a library that is imported, or a blind spot. */
    SPACE_COUNT
} Namespace;

typedef enum ValueStatus { STATUS_VARIABLE, STATUS_CONSTRUCTOR, STATUS_EXCEPTION } ValueStatus;

typedef struct FamilyMember {
    const Name *name;
    bool has_argument;
} FamilyMember;

/* All the constructors of one datatype, in the order declared. */
typedef struct Family {
    uint32_t count;
    FamilyMember members[];
} Family;

typedef struct Binding Binding;
typedef struct Environment Environment;

/* The type names born at `first_birth` or later are the bound ones. */
typedef struct Signature {
    const Environment *environment;
    uint32_t first_birth;
} Signature;

typedef struct Functor {
    Signature parameter;
    const Name *parameter_name; /* NULL if the parameter is a specification. */
    const Environment *result;
    uint32_t serial; /* Marks the type names and environments made inside it. */
} Functor;

struct Binding {
    const Name *name;
    Location location; /* Read it with binding_location, unless this is known to be no copy. */
    uint8_t space;
    uint8_t status;    /* Of a value. */
    bool is_parameter; /* A variable that a match binds, as opposed to a declaration. */
    bool is_inferred;  /* A parameter whose type comes only from its uses. */
    bool is_delayed;   /* A variable whose right side runs at each use. */
    bool is_addition;  /* A compiler's addition to the Basis, which hides no other name. */
    bool is_local;     /* Bound by a match or inside `let`, so no other item sees it. */
    bool is_used;      /* A parameter that has been named so far, or is there to be read. */
    uint32_t constructor_count; /* Of a type. */
    union {
        struct {
            Type *scheme;         /* Of a value; or a type variable itself. */
            const Family *family; /* Of a constructor; NULL if a mistake left it unknown. */
        };
        struct {
            TypeName *type_name;
            const Binding **constructors;
        };
        const Environment *structure;
        Signature signature;
        const Functor *functor;
    };
    const Binding *original; /* The declared binding that this is a copy of, or NULL. */
};

/* What may be there that Prenex cannot see, as bits. In a scope, each holds from some entry on. */
typedef enum BlindSpot {
    BLIND_TO_SHADOWING = 1, /* An unknown structure was opened, which may hide any earlier name. */
    BLIND_TO_MEMBERS = 2,   /* A compiler's own structure, of which Prenex knows a part. */
    BLIND_TO_BASIS = 4,     /* Missing code may have added members to the Basis's structures. */
} BlindSpot;

enum { BLIND_SPOT_COUNT = 3 };

struct Environment {
    const Binding **bindings; /* In the order declared, without any that are shadowed. */
    uint32_t count;
    uint32_t index_mask;
    const uint32_t *index; /* Positions from 1, by hash; NULL if there are few bindings. */
    bool is_incomplete;    /* A mistake may have hidden further bindings. */
    uint8_t blind_spots;
    uint32_t functor;            /* The serial of the one in which it was made, or 0. */
    const Name *signature_name;  /* The signature that describes it exactly, or NULL. */
    const Environment *template; /* The named signature that it is a whole instance of, or NULL. */
    /* In a signature, another such instance that shares all its types. Realisation makes them one,
     * or signatures that include one another would grow exponentially. */
    const Environment *twin;
};

static inline const Binding *binding_original(const Binding *binding) {
    return binding->original ? binding->original : binding;
}

static inline Location binding_location(const Binding *binding) {
    return binding_original(binding)->location;
}

/* The members of a structure, or of a functor's result; else NULL. */
const Environment *binding_contents(const Binding *binding);

/* A copy that remembers where it came from. */
Binding *binding_copy(Arena *arena, const Binding *binding);

/* Takes over `bindings`, which must live as long as `arena`. */
Environment *environment_create(Arena *arena, const Binding **bindings, uint32_t count);

/* A copy that may have further bindings. */
const Environment *environment_as_incomplete(Arena *arena, const Environment *environment);

static inline const Environment *environment_twin(const Environment *environment) {
    while (environment->twin) {
        environment = environment->twin;
    }
    return environment;
}

/* NULL if there is no such binding. */
const Binding *environment_find(const Environment *environment, Namespace space, const Name *name);

/* "value", "type" and so on. */
const char *namespace_noun(Namespace space);
