/* The overloaded operators and equality on values of every type (the Definition, appendices D and
 * E). These are the slow paths of instructions, and may leave as a primitive does. */
#pragma once

#include "typing/eval/runtime/machine.h"

/* The opcode is one of the binary arithmetic instructions. */
Value operate(Machine *machine, Opcode opcode, Value left, Value right);

Value operate_negate(Machine *machine, Value value);
Value operate_abs(Machine *machine, Value value);

typedef enum Order { ORDER_LESS, ORDER_EQUAL, ORDER_GREATER, ORDER_NONE } Order;

Order values_order(Machine *machine, Value left, Value right);
bool values_equal(Machine *machine, Value left, Value right);
