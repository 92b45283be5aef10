/* Structure expressions, and the declarations of structures, signatures and functors (the
 * Definition, rules 50 to 61, 66, 67, 85 and 86). */
#pragma once

#include "typing/core/checker.h"

/* Checks the current item's declaration, and brings its bindings into scope. */
void check_module_declaration(Checker *checker, const Declaration *declaration);

/* Checks a functor's parameter, with a result of its own. It binds the parameter's signature, for
 * the functor to take, and then what the body sees. */
void check_parameter(Checker *checker, const ModuleBinding *syntax);
