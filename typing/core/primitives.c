#include "typing/core/primitives.h"

enum { MOST_BINDINGS = 48 };

static const struct {
    const char *internal_name;
    const char *structure;
    const char *name;
    uint8_t arity;
    uint8_t equality;
    uint8_t overloading_class;
    uint8_t bits;
} TYPES[] = {
#define PRIMITIVE(constant, internal_name, structure, name, arity, equality, class, bits)          \
    {internal_name, structure, name, arity, EQUALITY_##equality, class, bits},
#include "typing/core/primitives.def"
#undef PRIMITIVE
};

typedef enum OperatorForm { UNARY, BINARY, COMPARISON } OperatorForm;

enum {
    CLASS_NUM = CLASS_INT | CLASS_REAL | CLASS_WORD,
    CLASS_NUMTXT = CLASS_NUM | CLASS_STRING | CLASS_CHAR,
};

/* An operator with no class is polymorphic equality. */
static const struct {
    const char *name;
    OperatorForm form;
    uint8_t classes;
} OPERATORS[] = {
    {"+", BINARY, CLASS_NUM},
    {"-", BINARY, CLASS_NUM},
    {"*", BINARY, CLASS_NUM},
    {"/", BINARY, CLASS_REAL},
    {"div", BINARY, CLASS_INT | CLASS_WORD},
    {"mod", BINARY, CLASS_INT | CLASS_WORD},
    {"~", UNARY, CLASS_NUM},
    {"abs", UNARY, CLASS_INT | CLASS_REAL},
    {"<", COMPARISON, CLASS_NUMTXT},
    {">", COMPARISON, CLASS_NUMTXT},
    {"<=", COMPARISON, CLASS_NUMTXT},
    {">=", COMPARISON, CLASS_NUMTXT},
    {"=", COMPARISON, 0},
    {"<>", COMPARISON, 0},
};

typedef struct Builder {
    TypeStore *store;
    Primitives *primitives;
    const Binding **bindings;
    uint32_t count;
} Builder;

static void begin_environment(Builder *builder) {
    builder->bindings = ARENA_ARRAY(builder->store->arena, const Binding *, MOST_BINDINGS);
    builder->count = 0;
}

static Environment *finish_environment(const Builder *builder) {
    return environment_create(builder->store->arena, builder->bindings, builder->count);
}

static Binding *bind(Builder *builder, Namespace space, const char *name) {
    Binding *binding = ARENA_NEW(builder->store->arena, Binding);
    binding->name = names_intern_text(builder->store->names, name);
    binding->space = (uint8_t)space;
    builder->bindings[builder->count++] = binding;
    return binding;
}

static void create_type(Builder *builder, PrimitiveType which) {
    TypeStore *store = builder->store;
    TypeName *name = type_name_create(store, names_intern_text(store->names, TYPES[which].name),
                                      TYPES[which].arity);
    name->equality = TYPES[which].equality;
    name->overloading_class = TYPES[which].overloading_class;
    name->bits = TYPES[which].bits;
    if (TYPES[which].structure) {
        ModulePath home = {NULL, names_intern_text(store->names, TYPES[which].structure)};
        name->home = arena_copy(store->arena, &home, sizeof home);
    }
    if (name->arity) {
        name->parameters = ARENA_NEW(store->arena, Type *);
        name->parameters[0] = type_generic(store, 0);
    } else {
        builder->primitives->types[which] = type_apply(store, name, NULL);
    }
    builder->primitives->names[which] = name;
    bind(builder, SPACE_TYPE, TYPES[which].internal_name)->type_name = name;
}

static void bind_constructors(Builder *builder, Binding *type, uint32_t count,
                              const char *const *names, Type *const *schemes) {
    Arena *arena = builder->store->arena;
    Family *family = arena_allocate(arena, sizeof(Family) + count * sizeof(FamilyMember));
    family->count = type->constructor_count = count;
    type->type_name->family = family;
    type->constructors = ARENA_ARRAY(arena, const Binding *, count);
    type->type_name->is_datatype = true;
    for (uint32_t i = 0; i < count; i++) {
        Binding *constructor = bind(builder, SPACE_VALUE, names[i]);
        constructor->status = STATUS_CONSTRUCTOR;
        constructor->scheme = schemes[i];
        constructor->family = family;
        family->members[i] = (FamilyMember){constructor->name, schemes[i]->kind == TYPE_FUNCTION};
        type->constructors[i] = constructor;
    }
}

static void bind_top_level_type(Builder *builder, PrimitiveType which) {
    TypeStore *store = builder->store;
    Primitives *primitives = builder->primitives;
    Binding *type = bind(builder, SPACE_TYPE, TYPES[which].name);
    TypeName *name = type->type_name = primitives->names[which];
    if (which == PRIMITIVE_BOOL) {
        Type *boolean = primitives->types[which];
        bind_constructors(builder, type, 2, (const char *[]){"false", "true"},
                          (Type *[]){boolean, boolean});
    } else if (which == PRIMITIVE_LIST) {
        Type *list = type_apply(store, name, name->parameters);
        Type *cons = type_function(store, type_pair(store, name->parameters[0], list), list);
        bind_constructors(builder, type, 2, (const char *[]){"nil", "::"}, (Type *[]){list, cons});
        primitives->nil = type->constructors[0];
        primitives->cons = type->constructors[1];
    } else if (which == PRIMITIVE_REF) {
        Type *contents = type_generic(store, ATTRIBUTE_IMPERATIVE);
        Type *make = type_function(store, contents, type_apply(store, name, &contents));
        bind_constructors(builder, type, 1, (const char *[]){"ref"}, &make);
        primitives->ref = type->constructors[0];
    }
}

static void bind_operator(Builder *builder, size_t which) {
    TypeStore *store = builder->store;
    OperatorForm form = OPERATORS[which].form;
    Type *operand = type_generic(store, OPERATORS[which].classes ? 0 : ATTRIBUTE_EQUALITY);
    operand->classes = OPERATORS[which].classes;
    bind(builder, SPACE_VALUE, OPERATORS[which].name)->scheme =
        type_function(store, form == UNARY ? operand : type_pair(store, operand, operand),
                      form == COMPARISON ? builder->primitives->types[PRIMITIVE_BOOL] : operand);
}

static TypeName *abbreviation(TypeStore *store, const char *text, Type *definition) {
    TypeName *name = type_name_create(store, names_intern_text(store->names, text), 0);
    type_name_define(store, name, definition);
    name->is_eager = true;
    return name;
}

const Primitives *primitives_create(TypeStore *store) {
    Primitives *primitives = ARENA_NEW(store->arena, Primitives);
    Builder builder = {.store = store, .primitives = primitives};
    store->error = type_begin(store, TYPE_ERROR, 0);
    primitives->error_name = abbreviation(store, "?", store->error);
    primitives->unit = type_begin(store, TYPE_RECORD, 0);

    Environment *unknown = finish_environment(&builder);
    unknown->is_incomplete = true;
    unknown->blind_spots = BLIND_TO_SHADOWING;
    primitives->unknown = unknown;

    begin_environment(&builder);
    for (PrimitiveType which = 0; which < PRIMITIVE_COUNT; which++) {
        create_type(&builder, which);
    }
    primitives->structure = finish_environment(&builder);

    begin_environment(&builder);
    bind(&builder, SPACE_TYPE, "unit")->type_name = abbreviation(store, "unit", primitives->unit);
    for (PrimitiveType which = 0; !TYPES[which].structure; which++) {
        bind_top_level_type(&builder, which);
    }
    for (size_t i = 0; i < COUNT_OF(OPERATORS); i++) {
        bind_operator(&builder, i);
    }
    primitives->top_level = finish_environment(&builder);
    return primitives;
}

PrimitiveType primitive_default(unsigned classes) {
    static const PrimitiveType PREFERRED[] = {PRIMITIVE_INT, PRIMITIVE_REAL, PRIMITIVE_WORD,
                                              PRIMITIVE_STRING};
    for (size_t i = 0; i < COUNT_OF(PREFERRED); i++) {
        if (classes & TYPES[PREFERRED[i]].overloading_class) {
            return PREFERRED[i];
        }
    }
    return PRIMITIVE_CHAR;
}
