/* The conditions of the CM preprocessor, evaluated as by SML/NJ 110.99 on 64-bit x86 Unix. Truth
 * values are numbers, as in C. Owns no memory. */
#pragma once

#include "typing/project/cm/group.h"
#include "typing/syntax/lexer.h"

/* Evaluates the rest of the line that `lexer` is in, and leaves it after the last token of that
 * line. A mistake is reported, marks the group as lacking sources, and gives false. */
bool condition_holds(Group *group, Lexer *lexer, const Anchor *anchor);
