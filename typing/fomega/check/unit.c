#include "typing/fomega/check/unit.h"

#include "typing/support/table.h"

#include <string.h>

FwUnit *fw_unit_parse(Names *names, const Source *source, uint32_t offset) {
    FwUnit *unit = memory_zeroed(1, sizeof *unit);
    unit->anchor = (Anchor){.source = source, .offset = offset};
    FwParsed parsed = fw_parse_declaration(names, fw_unit_output(unit));
    unit->declaration = parsed.declaration;
    unit->is_broken = parsed.is_broken;
    unit->length = parsed.end - offset;
    unit->text = arena_copy_text(&unit->arena, source->text + offset, unit->length);
    return unit;
}

void fw_unit_destroy(FwUnit *unit) {
    arena_release(&unit->arena);
    arena_release(&unit->interface);
    VECTOR_RELEASE(&unit->uses);
    VECTOR_RELEASE(&unit->facts);
    VECTOR_RELEASE(&unit->suspects);
    free(unit);
}

/* Kinds in types are as written, so the parser has bounded their depth. */
static const FwKind *copy_kind(Arena *arena, const FwKind *kind) {
    if (!kind || kind == &FW_STAR) {
        return kind;
    }
    return fw_kind_arrow(arena, copy_kind(arena, kind->from), copy_kind(arena, kind->to));
}

/* The type of a global has only global names in it, whose nodes belong to their own units. */
static const FwType *copy_type(FwStore *store, Table *copies, const FwType *type) {
    if (type->form == FW_TYPE_NAMED || type->form == FW_TYPE_ERROR) {
        return type;
    }
    FwType *copy = table_get(copies, type, NULL);
    if (copy) {
        return copy;
    }
    copy = fw_type_begin(store, type);
    copy->kind = copy_kind(store->arena, type->kind);
    if (type->form == FW_TYPE_RECORD) {
        copy->labels = arena_copy(store->arena, type->labels, type->count * sizeof *type->labels);
    }
    for (uint32_t index = 0; index < type->count; index++) {
        copy->parts[index] = copy_type(store, copies, type->parts[index]);
    }
    table_put(copies, type, NULL, copy);
    return copy;
}

void fw_unit_export(FwUnit *unit) {
    FwDefinition *definition = unit->declaration->definitions;
    FwStore store = {.arena = &unit->interface};
    Table copies = {0};
    definition->binder = arena_copy(&unit->interface, definition->binder, sizeof(FwBinder));
    definition->binder->type = copy_type(&store, &copies, definition->binder->type);
    table_release(&copies);
}

static bool have_same_node(const FwType *left, const FwType *right) {
    if (left->form != right->form || left->count != right->count) {
        return false;
    }
    switch (left->form) {
    case FW_TYPE_BOUND:
        return left->index == right->index;
    case FW_TYPE_FORALL:
    case FW_TYPE_LAMBDA:
        return left->spelling == right->spelling && left->kind && right->kind &&
               fw_kind_equal(left->kind, right->kind);
    case FW_TYPE_RECORD:
        return !memcmp(left->labels, right->labels, left->count * sizeof *left->labels);
    default:
        return left->count > 0;
    }
}

static bool read_alike(Table *alike, const FwType *left, const FwType *right) {
    if (left == right || table_get(alike, left, right)) {
        return true;
    }
    bool are_alike = have_same_node(left, right);
    for (uint32_t index = 0; are_alike && index < left->count; index++) {
        are_alike = read_alike(alike, left->parts[index], right->parts[index]);
    }
    table_put(alike, left, right, are_alike ? alike : NULL);
    return are_alike;
}

bool fw_unit_succeed(FwUnit *unit, FwUnit *earlier) {
    if (earlier->declaration->form != FW_DECLARE_VALUE) {
        return false;
    }
    FwDefinition *definition = unit->declaration->definitions;
    FwBinder *heir = definition->binder;
    FwBinder *binder = earlier->declaration->definitions->binder;
    Table alike = {0};
    bool is_same = binder->name == heir->name && read_alike(&alike, binder->type, heir->type);
    table_release(&alike);
    if (is_same) {
        binder->location = heir->location;
        definition->binder = binder;
        Arena interface = unit->interface;
        unit->interface = earlier->interface;
        earlier->interface = interface;
    }
    return is_same;
}
