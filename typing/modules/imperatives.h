/* Carries inferred imperativeness across module boundaries, for the discipline that tests the
 * soundness of a program. Results live in the checker's current arena. */
#pragma once

#include "typing/core/checker.h"

/* `result` with each value as imperative as it is in `actual`. `view` is the same signature as
 * `result`, realised with the structure's types. */
const Environment *imperatives_inherit(Checker *checker, const Environment *result,
                                       const Environment *view, const Environment *actual);

/* A functor's parameter with every value imperative, since any argument may be given. */
const Environment *imperatives_assume(Checker *checker, const Environment *parameter);
