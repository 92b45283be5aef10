/* The JSON form of places and diagnostics, which `check` and `compare` share. The caller owns each
 * result. */
#pragma once

#include "server/report/locator.h"
#include "typing/support/diagnostic.h"

#include <jansson.h>

/* {"file", "range"} */
json_t *json_format_place(FileRange place);

json_t *json_format_diagnostic(Locator *locator, const Diagnostic *diagnostic);
