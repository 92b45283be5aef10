/* The SML that the Basis Library is written in, checked a declaration at a time as runs need it.
 * Its types are transparent, and are not those that programs see: a run joins the two by name. It
 * borrows the library, and owns all that it gives out until implementation_destroy. */
#pragma once

#include "typing/basis/library.h"

typedef struct Implementation Implementation;

Implementation *implementation_create(Library *library);
void implementation_destroy(Implementation *implementation);

/* The checked top-level declaration of a name. NULL if SML does not declare it, as with
 * `Primitive`, `option` and `Fail`. */
const Item *implementation_declaration(Implementation *implementation, Namespace space,
                                       const Name *name);

/* What a name means in the implementation, or NULL. */
const Binding *implementation_find(Implementation *implementation, Namespace space,
                                   const Name *name);

/* What programs are promised under that name, or NULL. */
const Binding *implementation_interface(Implementation *implementation, Namespace space,
                                        const Name *name);

/* The denotations of every declaration so far. It has no facts. */
const CheckedProgram *implementation_program(const Implementation *implementation);

/* For checking further SML as if it were part of the implementation. */
Foundation implementation_foundation(Implementation *implementation);

/* Loads everything, and visits each fault in the implementation's files. */
void implementation_verify(Implementation *implementation, void (*visit)(const Diagnostic *fault));
