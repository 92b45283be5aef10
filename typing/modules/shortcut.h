/* Spares a large structure from being put together again after an edit inside one of its items:
 * that item alone is checked, in the scope that it had. If it binds what it did, nothing else can
 * have changed, the match with a signature included. */
#pragma once

#include "typing/core/checker.h"

/* Brings the item's bindings into scope and returns true, if that is enough. */
bool shortcut_check(Checker *checker, const Item *item);
