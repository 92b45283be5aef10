/* What one CM file lists, and the modules that this makes available to its sources. Only module
 * names cross from one source to another.
 *
 * A module is described by a Binding whose environment tells only which structures it has. All
 * lives in the loader's scratch arena, except the containers, which group_release frees. */
#pragma once

#include "typing/project/cm/outline.h"
#include "typing/project/loader.h"

/* Every group has these, whether or not it lists them. */
enum { BASIS_LIBRARIES = 1U << BUILT_IN_BASIS | 1U << BUILT_IN_SMLNJ_BASIS };

typedef enum Placement { PLACEMENT_PENDING, PLACEMENT_UNDER_WAY, PLACEMENT_DONE } Placement;

typedef struct GroupSource {
    Member *member;
    const char *written; /* Its path as the CM file has it. */
    bool is_private;     /* The option `local` keeps it out of `source(-)`. */
    const Outline *outline;
    struct Definition *definitions;
    Placement placement;
} GroupSource;

/* A module that a source declares at top level. */
typedef struct Definition {
    Binding binding;
    GroupSource *source;
    struct Definition *next; /* Of the same source. */
} Definition;

/* Another CM file that this one lists. */
typedef struct Import {
    const Source *source;
    const Unit *unit;
    const char *written;
    Location mention;
} Import;

typedef struct Group {
    Loader *loader;
    Steps *captures; /* Where the CM files that it names are elaborated. */
    VECTOR(GroupSource *) sources;
    VECTOR(Import *) imports;
    Table listed;                   /* By Source, its GroupSource. */
    Table definitions[SPACE_COUNT]; /* By name. */
    Table importers[SPACE_COUNT];   /* By name, the first Import that has it. */
    unsigned libraries;             /* A bit for each built-in one that it imports. */
    Location library_mentions[BUILT_IN_COUNT];
    bool lacks_sources; /* Some source or subgroup is missing or could not be parsed. */
    bool lacks_libraries;
} Group;

void group_release(Group *group);

/* Each reports a module that the group has already. */
void group_add_source(Group *group, GroupSource source);
void group_add_import(Group *group, Import import);
void group_add_libraries(Group *group, unsigned libraries, Location mention);

/* The finders give NULL if there is no such module. */
Definition *group_find_definition(const Group *group, Namespace space, const Name *name);
const Binding *group_find_import(const Group *group, Namespace space, const Name *name);

/* The group's own definition, or else the one that it imports. */
const Binding *group_find(const Group *group, Namespace space, const Name *name);

static inline bool group_is_incomplete(const Group *group) {
    return group->lacks_sources || group->lacks_libraries;
}

/* The structures in a structure, a signature or a functor's result. NULL if they are unknown. */
const Environment *module_contents(const Binding *module);
void module_set_contents(Binding *module, const Environment *contents, Arena *arena);
