/* Resolves names in the checker's scope, and explains those that are not there. */
#pragma once

#include "typing/core/checker.h"

/* `binding`, or a stand-in for it if an unknown structure that was opened since may hide it. */
const Binding *lookup_distrust_shadowed(Checker *checker, const Binding *binding);

/* The binding of an unqualified name, or NULL. Reports nothing. */
static inline const Binding *lookup_quietly(Checker *checker, Namespace space, const Name *name) {
    const Binding *binding = checker_read(checker, scope_slot(space, name));
    binding = binding ? binding : checker->outer.find(checker->outer.context, space, name);
    return binding && checker->scope.unknowns ? lookup_distrust_shadowed(checker, binding)
                                              : binding;
}

/* A structure's member, or else what a compiler adds to it under that name; or NULL. */
const Binding *lookup_in(Checker *checker, const Environment *structure, Namespace space,
                         const Name *name);

/* Brings a structure's members into scope. A compiler's additions hide nothing. */
void lookup_open(Checker *checker, const Environment *structure);

/* A value, type or structure of the same name that agrees with every use. */
const Binding *lookup_stand_in(Checker *checker, const Binding *binding);

/* Whether it comes from the Basis Library, and something that is missing may have added to that. */
bool lookup_may_be_extended(Checker *checker, const Environment *structure);

/* A name that was not found. */
typedef struct Absence {
    Namespace space;
    const Name *name;
    Span span;
    const char *owner; /* What lacks it, as a message would say. */
} Absence;

/* Whether `structure`, or the scope if that is NULL, may have the name after all. If the reason is
 * a compiler's own structure, this warns of it. */
bool lookup_excuses(Checker *checker, const Environment *structure, Absence absence);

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
