/* Bindings that differ in any one respect do not stand for each other. */
#include "tests/support/suite.h"
#include "typing/reuse/equivalence.h"

#include <string.h>

static Names names;
static const ModulePath ELSEWHERE;
static const Anchor ANCHOR;
static const Environment PARAMETER;
static const Environment OTHER_ENVIRONMENT;
static const TypeName OTHER_NAME;
static const Binding OTHER_BINDING;

/* One of each thing that an item can make. It lives in its own arena. */
typedef struct Sample {
    Arena arena;
    Type *variable, *other_variable, *record, *applied;
    TypeName datatype, abbreviation, copy;
    Family *family;
    Binding constructor, type, alias, value, member, structure, signature, functor;
    Environment contents, described;
    Functor made;
    const Binding *constructors[1], *members[2], *all[6];
    const Name *labels[2];
} Sample;

static const Name *name_of(const char *text) {
    return names_intern_text(&names, text);
}

static Type *new_type(Sample *sample, TypeKind kind, uint32_t count, Type *first, Type *second) {
    Type *type = arena_allocate(&sample->arena, sizeof(Type) + 2 * sizeof(Type *));
    *type = (Type){.kind = (uint8_t)kind, .level = LEVEL_GENERIC, .count = count};
    type->parts[0] = first;
    type->parts[1] = second;
    return type;
}

static void add_types(Sample *sample) {
    sample->variable = new_type(sample, TYPE_VARIABLE, 0, NULL, NULL);
    sample->other_variable = new_type(sample, TYPE_VARIABLE, 0, NULL, NULL);
    sample->datatype = (TypeName){name_of("t"), .arity = 1, .parameters = &sample->variable};
    sample->applied = new_type(sample, TYPE_CONSTRUCTED, 1, sample->variable, NULL);
    sample->applied->name = &sample->datatype;
    sample->record = new_type(sample, TYPE_RECORD, 2, sample->applied, sample->other_variable);
    sample->labels[0] = name_of("a");
    sample->labels[1] = name_of("b");
    sample->record->labels = sample->labels;
    sample->copy = (TypeName){name_of("c"), .original = &sample->datatype};
    Type *copy = new_type(sample, TYPE_CONSTRUCTED, 0, NULL, NULL);
    copy->name = &sample->copy;
    sample->abbreviation = (TypeName){name_of("u"), .definition = copy};
}

static void add_bindings(Sample *sample) {
    sample->family = arena_allocate(&sample->arena, sizeof(Family) + 2 * sizeof(FamilyMember));
    sample->family->count = 1;
    sample->family->members[0].name = name_of("C");
    sample->constructor = (Binding){name_of("C"), .status = STATUS_CONSTRUCTOR,
                                    .scheme = sample->applied, .family = sample->family};
    sample->constructors[0] = &sample->constructor;
    sample->type = (Binding){name_of("t"), .space = SPACE_TYPE, .constructor_count = 1,
                             .type_name = &sample->datatype, .constructors = sample->constructors};
    sample->alias =
        (Binding){name_of("u"), .space = SPACE_TYPE, .type_name = &sample->abbreviation};
    sample->value = (Binding){name_of("v"), .scheme = sample->record};
    sample->member = (Binding){name_of("v"), .scheme = sample->record, .original = &sample->value};
    sample->members[0] = sample->members[1] = &sample->member;
    sample->contents = (Environment){sample->members, .count = 1};
    sample->structure =
        (Binding){name_of("S"), .space = SPACE_STRUCTURE, .structure = &sample->contents};
    sample->described = (Environment){.template = &sample->described};
    sample->signature =
        (Binding){name_of("G"), .space = SPACE_SIGNATURE, .signature = {&sample->described, 0}};
    sample->made = (Functor){{&PARAMETER, 0}, .result = &sample->contents};
    sample->functor = (Binding){name_of("F"), .space = SPACE_FUNCTOR, .functor = &sample->made};
    const Binding *all[] = {&sample->type,      &sample->alias,     &sample->value,
                            &sample->structure, &sample->signature, &sample->functor};
    memcpy(sample->all, all, sizeof all);
}

static Sample *sample_create(void) {
    Arena arena = {0};
    Sample *sample = ARENA_NEW(&arena, Sample);
    sample->arena = arena;
    add_types(sample);
    add_bindings(sample);
    return sample;
}

static void sample_destroy(Sample *sample) {
    Arena arena = sample->arena;
    arena_release(&arena);
}

static bool adopts(Sample *old, Sample *fresh) {
    return equivalence_adopt((Exports){old->all, COUNT_OF(old->all), &old->arena},
                             (Exports){fresh->all, COUNT_OF(fresh->all), &fresh->arena});
}

/* Takes over `changed`. A refusal must leave the old locations alone. */
static void check_difference(Sample *changed, const char *change) {
    Sample *plain = sample_create();
    changed->type.location.anchor = &ANCHOR;
    if (adopts(plain, changed) || adopts(changed, plain) || plain->type.location.anchor) {
        fail_msg("no difference is seen after %s", change);
    }
    sample_destroy(plain);
    sample_destroy(changed);
}

#define DIFFERS(change) (sample = sample_create(), (change), check_difference(sample, #change))

static void the_old_bindings_get_the_new_locations(void **state) {
    (void)state;
    Sample *old = sample_create();
    Sample *fresh = sample_create();
    fresh->value.location.span.end = fresh->datatype.location.span.end = 7;
    assert_true(adopts(old, fresh));
    assert_int_equal(old->value.location.span.end, 7);
    assert_int_equal(old->datatype.location.span.end, 7);
    sample_destroy(old);
    sample_destroy(fresh);
}

static void type_names_differ(void **state) {
    (void)state;
    Sample *sample;
    DIFFERS(sample->datatype.name = name_of("other"));
    DIFFERS(sample->datatype.home = &ELSEWHERE);
    DIFFERS(sample->datatype.arity = 0);
    DIFFERS(sample->datatype.equality = EQUALITY_ALWAYS);
    DIFFERS(sample->datatype.is_datatype = true);
    DIFFERS(sample->datatype.functor = 1);
    DIFFERS(sample->datatype.parameters = &sample->other_variable);
    DIFFERS(sample->abbreviation.is_eager = true);
    DIFFERS(sample->abbreviation.is_alias = true);
    DIFFERS(sample->abbreviation.definition = NULL);
    DIFFERS(sample->abbreviation.definition = sample->applied);
    DIFFERS(sample->copy.original = NULL);
    DIFFERS(sample->copy.original = &OTHER_NAME);
    DIFFERS(sample->applied->name =
                arena_copy(&sample->arena, &sample->datatype, sizeof(TypeName)));
}

static void types_differ(void **state) {
    (void)state;
    Sample *sample;
    DIFFERS(sample->variable->attributes = ATTRIBUTE_EQUALITY);
    DIFFERS(sample->variable->ordinal = 2);
    DIFFERS(sample->variable->withholder = 1);
    DIFFERS(sample->variable->level = 1);
    DIFFERS(sample->variable->spelling = name_of("'b"));
    DIFFERS(sample->record->parts[1] = sample->variable);
    DIFFERS(sample->record->kind = TYPE_FUNCTION);
    DIFFERS(sample->labels[1] = name_of("c"));
    DIFFERS(sample->applied->count = 0);
}

static void bindings_differ(void **state) {
    (void)state;
    Sample *sample;
    DIFFERS(sample->value.name = name_of("other"));
    DIFFERS(sample->structure.space = SPACE_SIGNATURE);
    DIFFERS(sample->value.status = STATUS_EXCEPTION);
    DIFFERS(sample->value.is_delayed = true);
    DIFFERS(sample->value.is_addition = true);
    DIFFERS(sample->member.original = NULL);
    DIFFERS(sample->member.original = &OTHER_BINDING);
    DIFFERS(sample->type.constructor_count = 0);
    DIFFERS(sample->constructor.family = NULL);
    DIFFERS(sample->family->count = 2);
    DIFFERS(sample->family->members[0].name = name_of("D"));
    DIFFERS(sample->family->members[0].has_argument = true);
    DIFFERS(sample->all[2] = NULL);
}

static void modules_differ(void **state) {
    (void)state;
    Sample *sample;
    DIFFERS(sample->contents.count = 2);
    DIFFERS(sample->contents.is_incomplete = true);
    DIFFERS(sample->contents.blind_spots = BLIND_TO_MEMBERS);
    DIFFERS(sample->contents.signature_name = name_of("G"));
    DIFFERS(sample->contents.functor = 1);
    DIFFERS(sample->described.template = &OTHER_ENVIRONMENT);
    DIFFERS(sample->made.serial = 1);
    DIFFERS(sample->made.parameter_name = name_of("X"));
    DIFFERS(sample->made.parameter.environment = &OTHER_ENVIRONMENT);
    DIFFERS(sample->made.result = &sample->described);
}

/* What an item did not make is the same only if it is the very same. */
static void a_lookalike_from_another_item_differs(void **state) {
    (void)state;
    Sample *other = sample_create();
    Sample *sample;
    DIFFERS(sample->alias.type_name = &other->abbreviation);
    DIFFERS(sample->structure.structure = &other->contents);
    DIFFERS(sample->constructors[0] = &other->constructor);
    DIFFERS(sample->member.original = &other->value);
    DIFFERS((other->value.location.span.start = 1, sample->all[2] = &other->value));
    DIFFERS((other->value.location.span = (Span){0, 1}, sample->all[2] = &other->value));
    sample_destroy(other);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_old_bindings_get_the_new_locations),
        cmocka_unit_test(type_names_differ),
        cmocka_unit_test(types_differ),
        cmocka_unit_test(bindings_differ),
        cmocka_unit_test(modules_differ),
        cmocka_unit_test(a_lookalike_from_another_item_differs),
    };
    int failures = RUN_SUITE(tests);
    names_release(&names);
    return failures;
}
