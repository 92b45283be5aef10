/* What a name is to a reader, which editors show as an icon or a colour. */
#pragma once

#include "typing/core/environment.h"

typedef enum Role {
    ROLE_VARIABLE,
    ROLE_PARAMETER,
    ROLE_FUNCTION,
    ROLE_CONSTRUCTOR,
    ROLE_EXCEPTION,
    ROLE_FIELD,
    ROLE_TYPE,
    ROLE_DATATYPE,
    ROLE_TYPE_VARIABLE,
    ROLE_STRUCTURE,
    ROLE_SIGNATURE,
    ROLE_FUNCTOR,
    ROLE_KEYWORD,
    ROLE_COUNT
} Role;

Role role_of(const Binding *binding);
