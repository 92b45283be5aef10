#include "typing/core/type_path.h"

#include <string.h>

enum { MOST_MEMBERS_SEARCHED = 50 * 1000 };

/* A path's innermost structures. */
static TypePath flatten(const ModulePath *path) {
    TypePath flat = {0};
    for (const ModulePath *at = path; at && flat.count < DEEPEST_QUALIFIER; at = at->outer) {
        flat.count++;
    }
    for (uint32_t i = flat.count; i-- > 0; path = path->outer) {
        flat.qualifiers[i] = path->name;
    }
    return flat;
}

static TypePath last_of(const TypePath *path, uint32_t count) {
    TypePath end = {.count = count};
    memcpy(end.qualifiers, path->qualifiers + path->count - count, count * sizeof(Name *));
    return end;
}

static TypePath declared_path(const ModulePath *viewpoint, const TypeName *name) {
    TypePath home = flatten(name->home);
    TypePath around = flatten(viewpoint);
    uint32_t shared = 0;
    while (shared < home.count && shared < around.count &&
           home.qualifiers[shared] == around.qualifiers[shared]) {
        shared++;
    }
    return last_of(&home, home.count - shared);
}

static bool has_type(const Binding *structure, const TypeName *name) {
    const Binding *type =
        structure ? environment_find(structure->structure, SPACE_TYPE, name->name) : NULL;
    return type && type_name_original(type->type_name) == type_name_original((TypeName *)name);
}

/* A bare `t` that only abbreviates the type would say less than its qualified name does. */
static bool is_in_scope(const Scope *scope, const TypeName *name) {
    const Binding *type = scope_find(scope, SPACE_TYPE, name->name);
    const TypeName *found = type ? type->type_name : NULL;
    while (found && found->is_alias) {
        found = found->definition->name;
    }
    return found == name;
}

static bool leads_to(const Scope *scope, const TypePath *path, const TypeName *name) {
    if (!path->count) {
        return is_in_scope(scope, name);
    }
    const Binding *structure = scope_find(scope, SPACE_STRUCTURE, path->qualifiers[0]);
    for (uint32_t i = 1; structure && i < path->count; i++) {
        structure = environment_find(structure->structure, SPACE_STRUCTURE, path->qualifiers[i]);
    }
    return has_type(structure, name);
}

typedef struct PathSearch {
    const TypeName *name;
    TypePath found;
    int members_left;
} PathSearch;

typedef bool PathTest(PathSearch *search, const Binding *structure);

static bool has_it(PathSearch *search, const Binding *structure) {
    search->found = (TypePath){1, {structure->name}};
    return has_type(structure, search->name);
}

static bool has_its_home(PathSearch *search, const Binding *structure) {
    const Name *home = search->name->home->name;
    search->found = (TypePath){2, {structure->name, home}};
    return has_type(environment_find(structure->structure, SPACE_STRUCTURE, home), search->name);
}

static bool has_any_owner(PathSearch *search, const Binding *structure) {
    for (uint32_t i = 0; i < structure->structure->count && search->members_left-- > 0; i++) {
        const Binding *member = structure->structure->bindings[i];
        if (member->space == SPACE_STRUCTURE && has_type(member, search->name)) {
            search->found = (TypePath){2, {structure->name, member->name}};
            return true;
        }
    }
    return false;
}

/* The latest structure comes first. */
static bool search_scope(const Scope *scope, PathSearch *search, PathTest *test) {
    for (size_t i = scope_mark(scope); i-- > scope->floor;) {
        const ScopeEntry *entry = &scope->entries.items[i];
        if (entry->slot % SPACE_COUNT == SPACE_STRUCTURE && scope_visible_at(scope, i) &&
            test(search, entry->binding)) {
            return true;
        }
    }
    return false;
}

TypePath type_path_find(const Scope *scope, const ModulePath *viewpoint, const TypeName *name) {
    TypePath declared = declared_path(viewpoint, name);
    PathSearch search = {name, .members_left = MOST_MEMBERS_SEARCHED};
    for (uint32_t count = 0; scope && declared.count && count <= declared.count + 1; count++) {
        TypePath end = last_of(&declared, count < declared.count ? count : declared.count);
        /* The Basis Library lies beneath the scope. */
        if (leads_to(scope, &end, name) || (count == declared.count && !name->birth)) {
            return end;
        }
        if ((count == 1 && search_scope(scope, &search, has_it)) ||
            (count == 2 && (search_scope(scope, &search, has_its_home) ||
                            search_scope(scope, &search, has_any_owner)))) {
            return search.found;
        }
    }
    return declared;
}

bool type_paths_equal(const TypePath *left, const TypePath *right) {
    return left->count == right->count &&
           !memcmp(left->qualifiers, right->qualifiers, left->count * sizeof(Name *));
}
