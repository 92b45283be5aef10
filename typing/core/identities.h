/* Types that the Basis Library keeps apart and some compiler does not: `OS.Process.status` and
 * `int`, `char vector` and `string`, and a default number type and one of a given width.
 * Unification asks only when it would otherwise fail, so a program that needs none is checked as
 * the Definition says. Owns no memory. */
#pragma once

#include "typing/core/primitives.h"
#include "typing/syntax/dialect.h"

typedef enum NumberKind { NUMBER_INT, NUMBER_WORD, NUMBER_REAL, NUMBER_KIND_COUNT } NumberKind;

/* What `int`, `word` and `real` are taken to be, as with MLton's `-default-type`. */
typedef struct DefaultTypes {
    struct {
        uint8_t type;    /* A PrimitiveType; PRIMITIVE_INT, which is 0, if it is no other type. */
        bool is_given;   /* By the user, so constants must fit it. Otherwise it is a guess. */
        bool is_unusual; /* The compiler would need to be told. */
    } of[NUMBER_KIND_COUNT];
} DefaultTypes;

/* What some unifications have relied on, or asked for. */
typedef struct Reliance {
    unsigned taken;  /* A set of extensions. */
    uint64_t wanted; /* A bit for each PrimitiveType that a default type failed to be. */
} Reliance;

typedef struct Identities {
    const Primitives *primitives;
    unsigned forbidden; /* A set of extensions. */
    DefaultTypes defaults;
    Reliance reliance; /* Since the checker last looked. */
} Identities;

static inline Extension number_extension(NumberKind kind) {
    return (Extension)(EXTENSION_INT_WIDTH << kind);
}

/* NUMBER_KIND_COUNT if it is no type of numbers. */
NumberKind number_kind_of(const TypeName *name);

/* These two accept NULL for `identities`. */

/* The plainer type that the constructed `type` may be taken for, or NULL. For a vector that is
 * `string`, and the caller must make its elements characters. Adds to `reliance`. */
Type *identities_find(const Identities *identities, const Type *type, Reliance *reliance);

/* Notes that these two constructed types differ, in case another default would have made them one.
 */
void identities_note_clash(const Identities *identities, const Type *left, const Type *right,
                           Reliance *reliance);

/* The subject of "... is an extension to Standard ML '97". */
void identities_describe(const Identities *identities, Extension extension, Buffer *out);

/* How MLton's `-default-type` spells a type, such as "int64"; NULL if it cannot be a default. */
const char *default_type_name(PrimitiveType type);

bool default_types_equal(const DefaultTypes *left, const DefaultTypes *right);

/* Every spelling that it takes; NULL just past the last. */
const char *default_type_at(size_t index);
void default_types_give(DefaultTypes *defaults, size_t index);
