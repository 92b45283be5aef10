#include "typing/basis/compiler_structures.h"

#include <stdlib.h>
#include <string.h>

/* These differ from one version of their compiler to the next, and have far more than is declared
 * here. So do the structures inside them. */
static const char *const PARTIAL[] = {"SMLofNJ", "Unsafe",   "MLton",   "PolyML",  "Foreign",
                                      "RunCall", "Compiler", "Backend", "Control", "CM"};

/* Except for these, which are small and settled. */
static const char *const SETTLED[] = {"Cont", "Susp", "Weak"};

static bool is_listed(const Name *name, const char *const *list, size_t count) {
    while (count && strcmp(list[count - 1], name->text) != 0) {
        count--;
    }
    return count > 0;
}

static void make_partial(Arena *arena, Binding *structure) {
    Environment *copy = arena_copy(arena, structure->structure, sizeof *copy);
    copy->blind_spots |= BLIND_TO_MEMBERS;
    copy->bindings = ARENA_ARRAY(arena, const Binding *, copy->count);
    for (uint32_t i = 0; i < copy->count; i++) {
        const Binding *member = copy->bindings[i] = structure->structure->bindings[i];
        if (member->space == SPACE_STRUCTURE &&
            !is_listed(member->name, SETTLED, COUNT_OF(SETTLED))) {
            Binding *inner = binding_copy(arena, member);
            make_partial(arena, inner);
            copy->bindings[i] = inner;
        }
    }
    structure->structure = copy;
}

/* In `Int7` or `Word7`, gives the type the constants and operators of its class (appendix E). */
static void overload(const Binding *structure, const char *prefix, const char *type,
                     uint8_t class) {
    const char *name = structure->name->text;
    char *end = NULL;
    long bits = strncmp(name, prefix, strlen(prefix)) ? 0 : strtol(name + strlen(prefix), &end, 10);
    for (uint32_t i = 0; bits && !*end && i < structure->structure->count; i++) {
        const Binding *member = structure->structure->bindings[i];
        if (member->space == SPACE_TYPE && !strcmp(member->name->text, type)) {
            member->type_name->overloading_class = class;
            member->type_name->bits = (uint8_t)bits;
        }
    }
}

void compiler_structure_complete(Arena *arena, BuiltIn library, Binding *structure) {
    if (library < BUILT_IN_SMLNJ_LIB && is_listed(structure->name, PARTIAL, COUNT_OF(PARTIAL))) {
        make_partial(arena, structure);
    }
    if (library == BUILT_IN_MLTON_BASIS) {
        overload(structure, "Int", "int", CLASS_INT);
        overload(structure, "Word", "word", CLASS_WORD);
    }
}
