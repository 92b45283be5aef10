/* `check --fix`: writes a program's preferred fixes to its files. Owns no memory. */
#pragma once

#include "server/cli/program.h"

/* The program must have been repaired, and is checked and repaired again after each round of fixes.
 * Each fix is named on standard error. With `keeps_root`, the root's new text stays in the document
 * alone. Returns false after a complaint. */
bool fixing_apply(LoadedProgram *program, bool keeps_root);
