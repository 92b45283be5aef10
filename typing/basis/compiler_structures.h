/* What interface files cannot say about the structures of particular compilers. */
#pragma once

#include "typing/basis/library.h"

/* Amends a structure that `library` has just declared. What it makes lives in `arena`. */
void compiler_structure_complete(Arena *arena, BuiltIn library, Binding *structure);
