/* Spares a large structure from being put together again after an edit inside one of its items:
 * that item alone is checked, in the scope that it had. If it binds what it did, nothing else can
 * have changed, the match with a signature included. */
#pragma once

#include "typing/reuse/memo.h"

/* Brings the item's memo up to date and returns true, if that is enough. Either way the checker is
 * left as it was. `check` is for the edited child. */
bool shortcut_update(Checker *checker, Memo *memo, const Item *item,
                     void (*check)(Checker *checker, const Item *child));
