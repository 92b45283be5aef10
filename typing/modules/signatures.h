/* Signature expressions and specifications (the Definition, rules 62 to 84). */
#pragma once

#include "typing/core/checker.h"

/* The result stands apart from any structure: use it only through realisation. */
Signature check_signature(Checker *checker, const SignatureSyntax *syntax);

/* Brings what it specifies into scope. No name may be specified twice since `mark`, and the type
 * names born at `first_birth` or later belong to the signature. */
void check_specification(Checker *checker, const Specification *specification, size_t mark,
                         uint32_t first_birth);
