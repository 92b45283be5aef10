/* The value bindings at which the discipline has withheld a variable from generalisation. Each has
 * a number from 1, which its weak types carry, so an error can name its cause without a search.
 *
 * Reused items keep their types, so the nth such binding of an item has the same number in every
 * run. A zeroed Withholdings is an empty one; it owns its tables until withholdings_release. */
#pragma once

#include "typing/core/types.h"
#include "typing/support/table.h"
#include "typing/syntax/module_tree.h"

typedef struct Withholding {
    const Item *item;
    const ValueBinding *binding;
    bool is_value;
    bool is_function;
    bool is_in_let;
} Withholding;

typedef struct Withholdings {
    VECTOR(Withholding) all; /* An entry holds only while a type of this run has its number. */
    Table successors; /* By an item's serial and a number of its own or 0, its next number. */
} Withholdings;

struct Checker;

/* Makes weak the variables of `scheme` that were made since the clock read `since` and are not
 * generic. Calls for one binding come in a row. */
void withholding_record(struct Checker *checker, Withholding binding, Type *scheme, uint32_t since);

/* NULL for 0, and for the last number, which any further bindings share. */
const Withholding *withholding_numbered(const Withholdings *withholdings, uint32_t number);

static inline Location withholding_locate(const Withholding *withholding, Span span) {
    return (Location){&withholding->item->anchor, span};
}

/* The binding's pattern without its annotation. */
Location withholding_name(const Withholding *withholding);

void withholdings_release(Withholdings *withholdings);
