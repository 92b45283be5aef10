/* The annotations of ML Basis files that bear on checking. Owns no memory. */
#pragma once

#include "typing/project/plan.h"

enum {
    EXTENSIONS_OF_SUCCESSOR_ML = EXTENSION_NUMBER_FORMS | EXTENSION_UNICODE_STRINGS |
                                 EXTENSION_DO_DECLARATIONS | EXTENSION_LINE_COMMENTS |
                                 EXTENSION_LEADING_BAR | EXTENSION_TRAILING_SEMICOLON |
                                 EXTENSION_OR_PATTERNS | EXTENSION_RECORD_PUNNING |
                                 EXTENSION_SIGNATURE_WITHTYPE | EXTENSION_VECTORS,
};

/* Changes `settings` as an annotation such as "allowOrPats true" asks. Ignores unknown ones. */
void annotation_apply(const char *annotation, Member *settings);
