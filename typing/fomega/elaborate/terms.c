/* Small terms that elaboration builds again and again. */
#include "typing/fomega/elaborate/elaborator.h"

FwTerm *fw_constant_term(FwElaborator *elaborator, FwLiteralForm form, int64_t number) {
    return fw_literal(elaborator->arena, (FwLiteral){.form = form, .number = number});
}

FwTerm *fw_use(FwElaborator *elaborator, const FwBinder *binder) {
    return fw_variable(elaborator->arena, fw_need(elaborator, binder));
}

FwTerm *fw_at_type(FwElaborator *elaborator, FwTerm *term, const FwType *type) {
    return fw_annotated(elaborator->arena, FW_TERM_INSTANTIATE, type, term);
}

FwTerm *fw_let_value(FwElaborator *elaborator, FwBinder *binder, FwTerm *value, FwTerm *body) {
    Arena *arena = elaborator->arena;
    return fw_let(arena, fw_declaration(arena, FW_DECLARE_VALUE, binder, value), body);
}

FwTerm *fw_library_term(FwElaborator *elaborator, const char *name, const FwType *type) {
    FwTerm *term = fw_use(elaborator, fw_library_find(elaborator, name, false));
    return type ? fw_at_type(elaborator, term, type) : term;
}

FwTerm *fw_tuple(FwElaborator *elaborator, FwTerm *const *terms, size_t count) {
    if (count < 2) {
        return count ? terms[0] : fw_constant_term(elaborator, FW_UNIT, 0);
    }
    FwField *fields = ARENA_ARRAY(elaborator->arena, FwField, count);
    for (size_t index = 0; index < count; index++) {
        fields[index].next = index + 1 < count ? &fields[index + 1] : NULL;
        fields[index].label = names_number(elaborator->names, (uint32_t)index + 1);
        fields[index].term = terms[index];
    }
    FwTerm *tuple = fw_term(elaborator->arena, FW_TERM_RECORD, NULL, NULL);
    tuple->fields = fields;
    return tuple;
}

FwTerm *fw_select(FwElaborator *elaborator, FwTerm *record, const Name *label) {
    FwTerm *selection = fw_term(elaborator->arena, FW_TERM_SELECT, record, NULL);
    selection->name = label;
    return selection;
}
