/* The annotations of ML Basis files, as MLton's guide defines them. Owns no memory. */
#pragma once

#include "typing/support/names.h"
#include "typing/syntax/dialect.h"

/* What the annotations in force have asked for. */
typedef struct Annotations {
    Dialect dialect;
    bool warns_of_unused;
    bool forces_use;
} Annotations;

/* Obeys an annotation such as "allowOrPats true". Ignores one that is unknown, or is meant for
 * another compiler. */
void annotation_apply(const char *annotation, Annotations *annotations);

/* Appends a hint if the annotation has a misspelt name or a wrong argument. */
void annotation_describe_mistake(const char *annotation, Names *names, Buffer *out);
