/* Which sources use which modules, across all the CM files of a project. SML/NJ compiles only what
 * the root's exports lead to, so real projects keep stale sources that nobody has noticed.
 *
 * A zeroed Usage is an empty one. Its holder ends with usage_release. */
#pragma once

#include "typing/project/plan.h"
#include "typing/support/table.h"

typedef struct Usage {
    Arena arena;
    Table definers;           /* By Binding, its Member. */
    Table needs;              /* By Member, a list of what it uses. */
    VECTOR(Member *) reached; /* Those that are used, but whose needs are still to follow. */
} Usage;

/* Unless it `is_needed` anyway, the member is unused until usage_settle finds otherwise. */
void usage_add_member(Usage *usage, Member *member, bool is_needed);
void usage_define(Usage *usage, Member *member, const Binding *module);
void usage_need(Usage *usage, const Member *member, const Binding *module);

/* Clears `is_unused` in each member that `exports`, or a needed member, leads to. */
void usage_settle(Usage *usage, const Environment *exports);

void usage_release(Usage *usage);
