/* The annotations of ML Basis files that bear on checking. Owns no memory. */
#pragma once

#include "typing/project/plan.h"

/* Changes `settings` as an annotation such as "allowOrPats true" asks. Ignores unknown ones. */
void annotation_apply(const char *annotation, Member *settings);
