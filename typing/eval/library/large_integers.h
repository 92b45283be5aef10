/* IntInf beyond its arithmetic operators. Every operation is paid for, in fuel and in heap, before
 * GMP starts on it, because GMP can be neither interrupted nor refused memory. Owns no memory. */
#pragma once

#include "typing/eval/runtime/primitive.h"

/* An int from 2 to 16. */
int expect_base(Machine *machine, Value base);

Value large_integer_format(Machine *machine, Value integer, int base);
