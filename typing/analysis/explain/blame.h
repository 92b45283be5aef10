/* Says of an error which binding the discipline kept monomorphic, why, and what could be done. */
#pragma once

#include "typing/analysis/state.h"

/* Without a culprit, the error is put down to an explicit type variable that is not imperative. */
void blame(Document *document, Diagnostic *error, const Withholding *culprit);
