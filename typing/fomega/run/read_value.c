/* Values and frames, as the terms and contexts that they stand for. */
#include "typing/fomega/run/reader.h"

#include <inttypes.h>

static FwTerm *numbered(FwReader *reader, const char *noun, int64_t number) {
    Buffer text = {0};
    buffer_format(&text, "<%s %" PRId64 ">", noun, number);
    FwTerm *term = fw_verbatim(reader, buffer_text(&text));
    buffer_release(&text);
    return term;
}

static FwBinder *new_binder(FwReader *reader, FwRole role, const char *name) {
    return fw_binder(reader->store.arena, role, names_intern_text(reader->printer.names, name));
}

/* Contexts */

static FwTerm *plug_field(FwReader *reader, const FwObject *frame, FwTerm *hole) {
    const FwObject *finished = frame->slots[FW_SLOT_HELD];
    const FwField *current = finished ? finished->field->next : frame->term->fields;
    FwTerm *record = fw_reader_copy(reader, frame->term);
    record->fields = arena_copy(reader->store.arena, current, sizeof *current);
    record->fields->term = hole;
    record->fields->next = fw_read_fields(reader, current->next, frame->slots[FW_SLOT_ENVIRONMENT]);
    for (; finished; finished = finished->slots[1]) {
        FwField field = {record->fields, finished->field->label,
                         .term = fw_read_value(reader, finished->slots[0])};
        record->fields = arena_copy(reader->store.arena, &field, sizeof field);
    }
    return record;
}

FwTerm *fw_plug(FwReader *reader, const FwObject *frame, FwTerm *hole) {
    Arena *arena = reader->store.arena;
    FwObject *held = frame->slots[FW_SLOT_HELD];
    FwTerm *term;
    switch (frame->form) {
    case FW_FRAME_ARGUMENT:
    case FW_FRAME_MARK:
        term = fw_reader_copy(reader, frame->term);
        term->form = term->form == FW_TERM_CALLCC ? FW_TERM_APPLY : term->form;
        term->operand = fw_read_value(reader, held);
        term->argument = hole;
        return term;
    case FW_FRAME_CALL:
        return fw_apply(arena, hole, fw_read_value(reader, held));
    case FW_FRAME_GENERALIZE:
        return fw_generalize(arena, frame->term->binder, hole);
    case FW_FRAME_FIELD:
        return plug_field(reader, frame, hole);
    case FW_FRAME_SITE:
        return hole;
    default:
        return fw_read_parts(reader, frame->term, frame->slots[FW_SLOT_ENVIRONMENT], hole);
    }
}

FwTerm *fw_plug_all(FwReader *reader, const FwObject *frame, FwTerm *hole) {
    for (; frame && reader->nodes-- > 0; frame = frame->slots[FW_SLOT_NEXT]) {
        hole = fw_plug(reader, frame, hole);
    }
    return frame ? fw_apply(reader->store.arena, fw_verbatim(reader, "…"), hole) : hole;
}

/* A segment's frames start with the outermost. */
static FwTerm *plug_segment(FwReader *reader, const FwObject *frame, FwTerm *hole) {
    if (!frame || !fw_reader_enter(reader)) {
        return frame ? fw_verbatim(reader, "…") : hole;
    }
    return fw_reader_leave(
        reader, fw_plug(reader, frame, plug_segment(reader, frame->slots[FW_SLOT_NEXT], hole)));
}

/* Values */

/* \x:A. E[x] for a segment, and \x:A. abort {result} E[x] for a continuation. */
static FwTerm *read_captured(FwReader *reader, const FwObject *captured, const FwType *result) {
    Arena *arena = reader->store.arena;
    FwBinder *parameter = new_binder(reader, FW_ROLE_VARIABLE, "x");
    FwTerm *hole = fw_variable(arena, parameter);
    const FwObject *frames = captured->slots[FW_SLOT_HELD];
    FwTerm *body =
        result ? fw_annotated(arena, FW_TERM_ABORT, result, fw_plug_all(reader, frames, hole))
               : plug_segment(reader, frames, hole);
    return fw_lambda(
        arena, parameter,
        fw_read_type(reader, captured->term->annotation, captured->slots[FW_SLOT_ENVIRONMENT]),
        body);
}

static FwTerm *read_continuation(FwReader *reader, const FwObject *continuation) {
    FwBinder *result = new_binder(reader, FW_ROLE_TYPE, "u");
    result->kind = &FW_STAR;
    fw_type_declare(&reader->store, result);
    return fw_generalize(reader->store.arena, result,
                         read_captured(reader, continuation, result->type));
}

static FwTerm *read_instance(FwReader *reader, const FwObject *instance) {
    const FwType *type = fw_read_type_argument(reader, instance->slots[1]);
    if (instance->slots[0]->form == FW_OBJECT_CONTINUATION) {
        return read_captured(reader, instance->slots[0], type);
    }
    return fw_annotated(reader->store.arena, FW_TERM_INSTANTIATE, type,
                        fw_read_value(reader, instance->slots[0]));
}

static FwTerm *read_record(FwReader *reader, const FwObject *value) {
    FwTerm *record = fw_reader_copy(reader, value->term);
    uint32_t index = 0;
    for (FwField **link = &record->fields; *link; link = &(*link)->next) {
        *link = arena_copy(reader->store.arena, *link, sizeof **link);
        (*link)->term = fw_read_value(reader, value->slots[index++]);
    }
    return record;
}

static FwTerm *read_in_detail(FwReader *reader, FwObject *value) {
    Arena *arena = reader->store.arena;
    FwTerm *head;
    switch (value->form) {
    case FW_OBJECT_CLOSURE:
    case FW_OBJECT_SUSPENSION:
        return fw_read_term(reader, value->term, value->slots[FW_SLOT_ENVIRONMENT]);
    case FW_OBJECT_GENERIC:
        return fw_generalize(arena, value->term->binder, fw_read_value(reader, value->slots[0]));
    case FW_OBJECT_CONSTANT:
        return fw_read_name(reader, value->binder);
    case FW_OBJECT_INSTANCE:
        return read_instance(reader, value);
    case FW_OBJECT_CONSTRUCTED:
        head = fw_read_value(reader, value->slots[0]);
        return fw_apply(arena, head, fw_read_value(reader, value->slots[1]));
    case FW_OBJECT_RECORD:
        return read_record(reader, value);
    case FW_OBJECT_CELL:
    case FW_OBJECT_PROMPT:
        return numbered(reader, value->form == FW_OBJECT_CELL ? "cell" : "prompt", value->number);
    case FW_OBJECT_CONTINUATION:
        return read_continuation(reader, value);
    case FW_OBJECT_SEGMENT:
        return read_captured(reader, value, NULL);
    default:
        return fw_literal(
            arena, (FwLiteral){(FwLiteralForm)value->form, value->number, fw_string_bytes(value)});
    }
}

static FwTerm *read_in_brief(FwReader *reader, FwObject *value) {
    switch (value->form) {
    case FW_OBJECT_CLOSURE:
        return fw_verbatim(reader, value->term->is_function ? "<function>" : "<polymorphic>");
    case FW_OBJECT_CONTINUATION:
    case FW_OBJECT_SEGMENT:
        return fw_verbatim(reader, "<continuation>");
    case FW_OBJECT_GENERIC:
    case FW_OBJECT_INSTANCE:
        return fw_read_value(reader, value->slots[0]);
    case FW_OBJECT_CELL:
        return fw_apply(reader->store.arena, fw_verbatim(reader, "ref"),
                        fw_read_value(reader, value->slots[0]));
    default:
        return read_in_detail(reader, value);
    }
}

FwTerm *fw_read_value(FwReader *reader, FwObject *value) {
    if (!fw_reader_enter(reader)) {
        return fw_verbatim(reader, "…");
    }
    return fw_reader_leave(reader, reader->detail == FW_DETAIL_BRIEF
                                       ? read_in_brief(reader, value)
                                       : read_in_detail(reader, value));
}
