/* Writes values in SML syntax, on one line. However large or cyclic a value is, its text is short
 * and takes little time. Owns no memory. */
#pragma once

#include "typing/eval/runtime/executable.h"

/* No text is this long. */
enum { DISPLAY_CAPACITY = 320 };

/* Returns false if a part that was written does not have the promised shape. */
bool display_checked(const Executable *executable, Buffer *out, Value value, const Shape *shape);

/* In brackets, if `is_tight` and it is not an atom. */
void display_value(const Executable *executable, Buffer *out, Value value, bool is_tight);

/* As much of a value's type as its tag tells. */
const char *display_type(const Executable *executable, Value value);

/* Writes the type of the objects with this header, with `_` for what is unknown. */
void display_header(const Executable *executable, Buffer *out, uint32_t header);

/* Writes a number, character or string. */
void display_scalar(Buffer *out, Value value);
