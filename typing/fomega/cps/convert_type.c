/* Definition 5.1. Each abbreviation keeps its name, and is declared again with its image. */
#include "typing/fomega/cps/converter.h"

const FwType *fw_computation_type(FwConverter *converter, const FwType *type) {
    return fw_type_apply(&converter->store, converter->computation->type,
                         fw_value_type(converter, type));
}

const FwType *fw_continuation_type(FwConverter *converter, const FwType *type) {
    return fw_type_arrow(&converter->store, fw_value_type(converter, type), converter->answer);
}

const FwType *fw_variable_type(FwConverter *converter, const FwType *type) {
    return converter->is_by_name ? fw_computation_type(converter, type)
                                 : fw_value_type(converter, type);
}

static const FwType *convert_part(FwConverter *converter, const FwType *type, uint32_t index) {
    const FwType *part = type->parts[index];
    if (type->form == FW_TYPE_ARROW) {
        return index ? fw_computation_type(converter, part) : fw_variable_type(converter, part);
    }
    bool is_serious = type->form == FW_TYPE_FORALL && !converter->is_ml_like;
    return is_serious ? fw_computation_type(converter, part) : fw_value_type(converter, part);
}

const FwType *fw_value_type(FwConverter *converter, const FwType *type) {
    const FwType *image = type->count ? table_get(&converter->images, type, NULL) : type;
    if (image) {
        return image;
    }
    FwType *copy = fw_type_begin(&converter->store, type);
    for (uint32_t index = 0; index < type->count; index++) {
        copy->parts[index] = convert_part(converter, type, index);
    }
    image = fw_type_finish(&converter->store, copy);
    table_put(&converter->images, type, NULL, (void *)image);
    return image;
}
