#include "typing/analysis/queries/role.h"

static Role role_of_value(const Binding *value) {
    if (value->status != STATUS_VARIABLE) {
        return value->status == STATUS_EXCEPTION ? ROLE_EXCEPTION : ROLE_CONSTRUCTOR;
    }
    if (value->is_parameter) {
        return ROLE_PARAMETER;
    }
    return type_resolve(value->scheme)->kind == TYPE_FUNCTION ? ROLE_FUNCTION : ROLE_VARIABLE;
}

Role role_of(const Binding *binding) {
    switch (binding->space) {
    case SPACE_VALUE:
        return role_of_value(binding);
    case SPACE_TYPE:
        return binding->constructor_count ? ROLE_DATATYPE : ROLE_TYPE;
    case SPACE_TYPE_VARIABLE:
        return ROLE_TYPE_VARIABLE;
    case SPACE_SIGNATURE:
        return ROLE_SIGNATURE;
    case SPACE_FUNCTOR:
        return ROLE_FUNCTOR;
    default:
        return ROLE_STRUCTURE;
    }
}
