/* Resolves names in the checker's scope, and explains those that are not there. */
#pragma once

#include "typing/core/checker.h"

/* The binding of an unqualified name, or NULL. Reports nothing. */
static inline const Binding *lookup_quietly(Checker *checker, Namespace space, const Name *name) {
    const Binding *binding = reads_find(&checker->reads, &checker->scope, scope_slot(space, name));
    return binding ? binding : checker->outer.find(checker->outer.context, space, name);
}

const Binding *lookup_long_quietly(Checker *checker, Namespace space, const LongIdentifier *name);

/* The binding of a name. If there is none it returns NULL, and reports that unless an earlier
 * mistake explains it. */
const Binding *lookup(Checker *checker, Namespace space, const LongIdentifier *name);

/* Reports a name that something other than SML text has asked for. */
void lookup_report_unbound(Checker *checker, Namespace space, const Name *name, Location location);

/* Like lookup, for a name that must be a constructor, so that suggestions are constructors too. */
const Binding *lookup_constructor(Checker *checker, const LongIdentifier *name);

/* The same within a signature, whose members are described as `owner` in a message. */
const Binding *lookup_member(Checker *checker, const Environment *environment, const char *owner,
                             Namespace space, const LongIdentifier *name);

/* The environment of a structure; an incomplete one if it cannot be found. */
const Environment *lookup_structure(Checker *checker, const LongIdentifier *name);

/* A type of a built-in structure, whatever the program has declared. */
TypeName *lookup_built_in_type(Checker *checker, const char *structure, const char *name);

/* Whether an earlier mistake may have hidden a declaration of `name`. */
bool lookup_is_doubtful(const Checker *checker, const Name *name);

/* Whether errors are still few enough for each to get a search for what was meant. */
bool lookup_may_suggest(const Checker *checker);

/* The constructor in scope that `name` may be a misspelling of, or NULL. */
const Name *lookup_similar_constructor(Checker *checker, const Name *name);

/* The member of `environment` that `name` may be a misspelling of, or NULL. */
const Name *lookup_similar_member(const Environment *environment, Namespace space,
                                  const Name *name);
