#include "tests/basis/members.h"

#include "typing/syntax/lexer.h"

#include <string.h>

static void add_members(Interface *interface, const Binding *binding, Buffer *path) {
    size_t outer_length = path->length;
    buffer_format(path, "%s%s", outer_length ? "." : "", binding->name->text);
    if (binding->space == SPACE_VALUE) {
        const char *copy = arena_copy_text(&interface->arena, path->bytes, path->length);
        VECTOR_PUSH(&interface->members, (Member){copy, binding});
    } else if (binding->space == SPACE_STRUCTURE) {
        for (uint32_t i = 0; i < binding->structure->count; i++) {
            add_members(interface, binding->structure->bindings[i], path);
        }
    }
    buffer_truncate(path, outer_length);
}

Interface *interface_open(void) {
    Interface *interface = memory_zeroed(1, sizeof(Interface));
    lexer_reserve_words(&interface->names);
    Library *library = interface->library = library_create(&interface->names);
    interface->types = (TypeStore){.arena = &interface->arena,
                                   .names = &interface->names,
                                   .visits = library_foundation(library)->visits,
                                   .fuel = INT64_MAX};
    Buffer path = {0};
    size_t count;
    const CatalogName *exports = library_exports(library, BUILT_IN_BASIS, &count);
    for (size_t i = 0; i < count; i++) {
        add_members(interface,
                    library_find(library, BUILT_IN_BASIS, exports[i].space, exports[i].name),
                    &path);
    }
    buffer_release(&path);
    return interface;
}

void interface_close(Interface *interface) {
    VECTOR_RELEASE(&interface->members);
    VECTOR_RELEASE(&interface->types.trail);
    library_destroy(interface->library);
    arena_release(&interface->arena);
    names_release(&interface->names);
    free(interface);
}

size_t interface_group_end(const Interface *interface, size_t first) {
    const Member *members = interface->members.items;
    size_t prefix = strcspn(members[first].path, ".") + 1;
    size_t end = first + 1;
    while (end < interface->members.count &&
           !strncmp(members[end].path, members[first].path, prefix)) {
        end++;
    }
    return end;
}

bool member_is_within(const Member *member, const char *const *paths) {
    for (; *paths; paths++) {
        size_t length = strlen(*paths);
        if (!strncmp(member->path, *paths, length) && strchr(".", member->path[length])) {
            return true;
        }
    }
    return false;
}
