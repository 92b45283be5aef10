/* What one CM file lists, and the modules that this makes available to its sources. All lives in
 * the loader's scratch arena, except the containers, which group_release frees. */
#pragma once

#include "typing/project/libraries.h"
#include "typing/project/loader.h"
#include "typing/project/outline/evaluation.h"

typedef enum Placement { PLACEMENT_PENDING, PLACEMENT_UNDER_WAY, PLACEMENT_DONE } Placement;

typedef struct GroupSource {
    Member *member;
    const char *written; /* Its path as the CM file has it. */
    bool is_private;     /* The option `local` keeps it out of `source(-)`. */
    const Outline *outline;
    bool may_hide_modules; /* Part of it could not be parsed. */
    struct ModuleDefinition *definitions;
    Placement placement;
    /* It declares more than modules, and the plan keeps all of that under the number `basis`. */
    bool shares_top_level;
    uint32_t basis;
} GroupSource;

/* A module that a source declares at top level. */
typedef struct ModuleDefinition {
    Binding binding;
    GroupSource *source;
    struct ModuleDefinition *next; /* Of the same source. */
} ModuleDefinition;

/* Another CM file that this one lists. */
typedef struct Import {
    const Source *source;
    const ProjectFile *unit;
    const char *written;
    Location mention;
} Import;

typedef struct Group {
    Loader *loader;
    const Compiler *compiler;
    Steps *captures; /* Where the CM files that it names are elaborated. */
    VECTOR(GroupSource *) sources;
    VECTOR(Import *) imports;
    Table listed;                   /* By Source, its GroupSource. */
    Table definitions[SPACE_COUNT]; /* By name. */
    Table importers[SPACE_COUNT];   /* By name, the first Import that has it. */
    unsigned libraries;             /* A bit for each built-in one that it imports. */
    bool lacks_sources;             /* Some source or subgroup is missing or could not be parsed. */
    bool lacks_libraries;
    bool may_have_other_basis; /* What it lacks may stand in for the Basis Library. */
} Group;

void group_release(Group *group);

void group_add_source(Group *group, GroupSource source);

/* Call after the last source. Reports a module that two of them define. */
void group_finish_sources(Group *group);

/* Reports a module that the group has already. */
void group_add_import(Group *group, Import import);
void group_add_library(Group *group, const KnownLibrary *known, Location mention);

/* What one of a set of libraries has, or NULL. The Basis Library has the compiler's additions. */
const Binding *group_find_built_in(const Group *group, unsigned libraries, Namespace space,
                                   const Name *name);

/* The finders give NULL if there is no such module. */
ModuleDefinition *group_find_definition(const Group *group, Namespace space, const Name *name);
const Binding *group_find_import(const Group *group, Namespace space, const Name *name);

/* The group's own definition, or else the one that it imports. */
const Binding *group_find(const Group *group, Namespace space, const Name *name);

static inline bool group_is_incomplete(const Group *group) {
    return group->lacks_sources || group->lacks_libraries;
}
