#include "typing/core/identities.h"

#include <string.h>

static const PrimitiveType PLAIN_TYPES[] = {PRIMITIVE_INT, PRIMITIVE_WORD, PRIMITIVE_REAL};

static const struct {
    const char *name;
    NumberKind kind;
    PrimitiveType type;
} DEFAULTS[] = {
    {"int8", NUMBER_INT, PRIMITIVE_INT8},
    {"int16", NUMBER_INT, PRIMITIVE_INT16},
    {"int32", NUMBER_INT, PRIMITIVE_INT32},
    {"int64", NUMBER_INT, PRIMITIVE_INT64},
    {"intinf", NUMBER_INT, PRIMITIVE_INTINF},
    {"word8", NUMBER_WORD, PRIMITIVE_WORD8},
    {"word16", NUMBER_WORD, PRIMITIVE_WORD16},
    {"word32", NUMBER_WORD, PRIMITIVE_WORD32},
    {"word64", NUMBER_WORD, PRIMITIVE_WORD64},
    {"real32", NUMBER_REAL, PRIMITIVE_REAL32},
    {"real64", NUMBER_REAL, PRIMITIVE_REAL},
    /* These change no type that Prenex tells apart. */
    {"char8", NUMBER_KIND_COUNT, PRIMITIVE_CHAR},
    {"widechar16", NUMBER_KIND_COUNT, PRIMITIVE_WIDECHAR},
    {"widechar32", NUMBER_KIND_COUNT, PRIMITIVE_WIDECHAR},
};

NumberKind number_kind_of(const TypeName *name) {
    return name->overloading_class == CLASS_INT    ? NUMBER_INT
           : name->overloading_class == CLASS_WORD ? NUMBER_WORD
           : name->overloading_class == CLASS_REAL ? NUMBER_REAL
                                                   : NUMBER_KIND_COUNT;
}

static Type *take(const Identities *identities, Extension extension, PrimitiveType plain,
                  Reliance *reliance) {
    if (identities->forbidden & extension) {
        return NULL;
    }
    reliance->taken |= extension;
    return identities->primitives->types[plain];
}

Type *identities_find(const Identities *identities, const Type *type, Reliance *reliance) {
    if (!identities || type->kind != TYPE_CONSTRUCTED) {
        return NULL;
    }
    TypeName *const *names = identities->primitives->names;
    if (type->name == names[PRIMITIVE_STATUS]) {
        return take(identities, EXTENSION_STATUS_IS_INT, PRIMITIVE_INT, reliance);
    }
    if (type->name == names[PRIMITIVE_VECTOR]) {
        return take(identities, EXTENSION_STRING_IS_VECTOR, PRIMITIVE_STRING, reliance);
    }
    NumberKind kind = number_kind_of(type->name);
    bool is_default = kind < NUMBER_KIND_COUNT && type->name != names[PLAIN_TYPES[kind]] &&
                      type->name == names[identities->defaults.of[kind].type];
    return is_default ? take(identities, number_extension(kind), PLAIN_TYPES[kind], reliance)
                      : NULL;
}

void identities_note_clash(const Identities *identities, const Type *left, const Type *right,
                           Reliance *reliance) {
    if (!identities || left->kind != TYPE_CONSTRUCTED || right->kind != TYPE_CONSTRUCTED) {
        return;
    }
    TypeName *const *names = identities->primitives->names;
    NumberKind kind = number_kind_of(left->name);
    if (kind == NUMBER_KIND_COUNT || kind != number_kind_of(right->name)) {
        return;
    }
    const TypeName *plain = names[PLAIN_TYPES[kind]];
    const TypeName *other = left->name == plain ? right->name : left->name;
    for (PrimitiveType type = 0; type < PRIMITIVE_COUNT; type++) {
        if (names[type] == other && (left->name == plain || right->name == plain)) {
            reliance->wanted |= UINT64_C(1) << type;
        }
    }
}

void identities_describe(const Identities *identities, Extension extension, Buffer *out) {
    if (extension == EXTENSION_STATUS_IS_INT) {
        buffer_append(out, "taking `OS.Process.status` for `int`");
    } else if (extension == EXTENSION_STRING_IS_VECTOR) {
        buffer_append(out, "taking `string` for `char vector`");
    }
    for (NumberKind kind = 0; kind < NUMBER_KIND_COUNT; kind++) {
        if (extension == number_extension(kind)) {
            const TypeName *name =
                identities->primitives->names[identities->defaults.of[kind].type];
            buffer_format(out, "taking `%s` for `%s.%s`", name->name->text, name->home->name->text,
                          name->name->text);
        }
    }
}

const char *default_type_name(PrimitiveType type) {
    for (size_t i = 0; i < COUNT_OF(DEFAULTS); i++) {
        if (DEFAULTS[i].type == type) {
            return DEFAULTS[i].name;
        }
    }
    return NULL;
}

bool default_types_equal(const DefaultTypes *left, const DefaultTypes *right) {
    return !memcmp(left->of, right->of, sizeof left->of);
}

const char *default_type_at(size_t index) {
    return index < COUNT_OF(DEFAULTS) ? DEFAULTS[index].name : NULL;
}

void default_types_give(DefaultTypes *defaults, size_t index) {
    NumberKind kind = DEFAULTS[index].kind;
    if (kind < NUMBER_KIND_COUNT) {
        defaults->of[kind].type = (uint8_t)DEFAULTS[index].type;
        defaults->of[kind].is_given = true;
    }
}
