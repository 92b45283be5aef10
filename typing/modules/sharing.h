/* `sharing` and `where type` (the Definition, rules 64 and 78). Both define type names in place,
 * so they work on an instance of a signature that nothing else uses yet. The names born at
 * `first_birth` or later are that instance's own. */
#pragma once

#include "typing/core/checker.h"

/* What has been specified so far is in scope since `mark`. */
void sharing_apply(Checker *checker, const Specification *specification, size_t mark,
                   uint32_t first_birth);

/* SML/NJ lets an `include` specify again a type that is abstract so far, and takes the two for one.
 * Says whether these are such types. */
bool sharing_merge_repeated(Checker *checker, const Binding *earlier, const Binding *included,
                            uint32_t first_birth);

void sharing_where(Checker *checker, const TypeRealization *realization,
                   const Environment *environment, uint32_t first_birth);
