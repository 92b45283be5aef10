#include "typing/fomega/run/readback.h"

#include "typing/support/limits.h"

#include <inttypes.h>
#include <string.h>

/* How much of a step an abridged trace shows. */
enum { REDEX_NODES = 32, SIBLING_NODES = 8, CONTEXT_FRAMES = 8, LONGEST_LINE = 400 };
enum { LONGEST_IN_FULL = 1024 * 1024 };

typedef enum Detail { DETAIL_BRIEF, DETAIL_ABRIDGED, DETAIL_FULL } Detail;

typedef struct Reader {
    FwPrinter printer; /* Its arena holds the terms too. */
    FwStore store;
    Detail detail;
    int64_t nodes; /* How many more may be read. */
    uint32_t depth;
} Reader;

static FwTerm *read_value(Reader *reader, FwObject *value);
static FwTerm *read_term(Reader *reader, const FwTerm *term, FwObject *environment);

static FwTerm *copy_of(Reader *reader, const FwTerm *term) {
    return arena_copy(reader->store.arena, term, sizeof *term);
}

static FwTerm *verbatim(Reader *reader, const char *text) {
    return copy_of(reader, &(FwTerm){.form = FW_TERM_VERBATIM,
                                     .name = names_intern_text(reader->printer.names, text)});
}

static FwTerm *numbered(Reader *reader, const char *noun, int64_t number) {
    Buffer text = {0};
    buffer_format(&text, "<%s %" PRId64 ">", noun, number);
    FwTerm *term = verbatim(reader, buffer_text(&text));
    buffer_release(&text);
    return term;
}

static FwBinder *new_binder(Reader *reader, FwRole role, const char *name) {
    return fw_binder(reader->store.arena, role, names_intern_text(reader->printer.names, name));
}

/* Types */

typedef struct TypeScope {
    Reader *reader;
    FwObject *environment;
} TypeScope;

static const FwType *read_type(Reader *reader, const FwType *type, FwObject *environment);

static const FwType *read_type_argument(Reader *reader, FwObject *argument) {
    if (argument->form == FW_OBJECT_PLACEHOLDER) {
        return argument->binder->type;
    }
    if (!fw_store_enter(&reader->store)) {
        return &FW_ERROR_TYPE;
    }
    const FwType *type = read_type(reader, argument->type, argument->slots[FW_SLOT_ENVIRONMENT]);
    fw_store_leave(&reader->store);
    return type;
}

static const FwType *replace_variable(void *context, const FwBinder *variable) {
    const TypeScope *scope = context;
    FwObject *binding = fw_find(scope->environment, variable);
    return binding ? read_type_argument(scope->reader, binding->slots[0]) : variable->type;
}

static const FwType *read_type(Reader *reader, const FwType *type, FwObject *environment) {
    return type ? fw_type_replace(&reader->store, type, replace_variable,
                                  &(TypeScope){reader, environment})
                : NULL;
}

/* Terms */

static bool enter(Reader *reader) {
    bool may_read = reader->nodes-- > 0 && reader->depth < LIMIT_NESTING;
    reader->depth += may_read;
    return may_read;
}

static FwTerm *leave(Reader *reader, FwTerm *term) {
    reader->depth--;
    return term;
}

/* The fields from `field` on. */
static FwField *read_fields(Reader *reader, const FwField *field, FwObject *environment) {
    FwField *fields = NULL;
    for (FwField **last = &fields; field; field = field->next, last = &(*last)->next) {
        *last = arena_copy(reader->store.arena, field, sizeof *field);
        (*last)->term = read_term(reader, field->term, environment);
    }
    return fields;
}

static FwArm *read_arms(Reader *reader, const FwArm *arm, FwObject *environment) {
    FwArm *arms = NULL;
    for (FwArm **last = &arms; arm; arm = arm->next, last = &(*last)->next) {
        *last = arena_copy(reader->store.arena, arm, sizeof *arm);
        (*last)->body = read_term(reader, arm->body, environment);
    }
    return arms;
}

static FwTerm *read_let(Reader *reader, const FwTerm *let, FwObject *environment, FwTerm *bound) {
    Arena *arena = reader->store.arena;
    FwDeclaration *declaration = arena_copy(arena, let->declaration, sizeof *declaration);
    for (FwDefinition **link = &declaration->definitions; *link; link = &(*link)->next) {
        FwDefinition *copy = *link = arena_copy(arena, *link, sizeof **link);
        copy->annotation = read_type(reader, copy->annotation, environment);
        if (copy->term) {
            copy->term = bound ? bound : read_term(reader, copy->term, environment);
        }
    }
    bool shows_rest = let->body && (reader->detail == DETAIL_FULL ||
                                    !declaration->definitions->binder->is_global);
    return fw_let(arena, declaration,
                  shows_rest ? read_term(reader, let->body, environment) : verbatim(reader, "…"));
}

/* The term, with `operand` for its own unless that is NULL. */
static FwTerm *read_parts(Reader *reader, const FwTerm *term, FwObject *environment,
                          FwTerm *operand) {
    if (term->form == FW_TERM_LET) {
        return read_let(reader, term, environment, operand);
    }
    FwTerm *copy = copy_of(reader, term);
    copy->annotation = read_type(reader, term->annotation, environment);
    if (term->operand) {
        copy->operand = operand ? operand : read_term(reader, term->operand, environment);
    }
    if (term->body) {
        copy->body = read_term(reader, term->body, environment);
    }
    if (term->form == FW_TERM_IF) {
        copy->alternative = read_term(reader, term->alternative, environment);
    } else if (term->form == FW_TERM_RECORD) {
        copy->fields = read_fields(reader, term->fields, environment);
    } else if (term->form == FW_TERM_MATCH || term->form == FW_TERM_HANDLE) {
        copy->arms = read_arms(reader, term->arms, environment);
    }
    return copy;
}

static FwTerm *read_name(Reader *reader, const FwBinder *binder) {
    fw_printer_reserve(&reader->printer, binder);
    return fw_variable(reader->store.arena, binder);
}

static FwTerm *read_variable(Reader *reader, const FwTerm *term, FwObject *environment) {
    const FwBinder *variable = term->variable;
    FwObject *binding = variable ? fw_find(environment, variable) : NULL;
    if (binding && binding->slots[0] && (reader->detail == DETAIL_FULL || !variable->is_global)) {
        return read_value(reader, binding->slots[0]);
    }
    return binding || (variable && variable->is_global) ? read_name(reader, variable)
                                                        : copy_of(reader, term);
}

static FwTerm *read_term(Reader *reader, const FwTerm *term, FwObject *environment) {
    if (!enter(reader)) {
        return verbatim(reader, "…");
    }
    return leave(reader, term->form == FW_TERM_VARIABLE
                             ? read_variable(reader, term, environment)
                             : read_parts(reader, term, environment, NULL));
}

/* Contexts */

static FwTerm *plug_field(Reader *reader, const FwObject *frame, FwTerm *hole) {
    const FwObject *finished = frame->slots[FW_SLOT_HELD];
    const FwField *current = finished ? finished->field->next : frame->term->fields;
    FwTerm *record = copy_of(reader, frame->term);
    record->fields = arena_copy(reader->store.arena, current, sizeof *current);
    record->fields->term = hole;
    record->fields->next = read_fields(reader, current->next, frame->slots[FW_SLOT_ENVIRONMENT]);
    for (; finished; finished = finished->slots[1]) {
        FwField field = {record->fields, finished->field->label,
                         .term = read_value(reader, finished->slots[0])};
        record->fields = arena_copy(reader->store.arena, &field, sizeof field);
    }
    return record;
}

static FwTerm *plug(Reader *reader, const FwObject *frame, FwTerm *hole) {
    Arena *arena = reader->store.arena;
    FwObject *held = frame->slots[FW_SLOT_HELD];
    FwTerm *term;
    switch (frame->form) {
    case FW_FRAME_ARGUMENT:
    case FW_FRAME_MARK:
        term = copy_of(reader, frame->term);
        term->form = term->form == FW_TERM_CALLCC ? FW_TERM_APPLY : term->form;
        term->operand = read_value(reader, held);
        term->argument = hole;
        return term;
    case FW_FRAME_CALL:
        return fw_apply(arena, hole, read_value(reader, held));
    case FW_FRAME_GENERALIZE:
        return fw_generalize(arena, frame->term->binder, hole);
    case FW_FRAME_FIELD:
        return plug_field(reader, frame, hole);
    case FW_FRAME_SITE:
        return hole;
    default:
        return read_parts(reader, frame->term, frame->slots[FW_SLOT_ENVIRONMENT], hole);
    }
}

static FwTerm *plug_all(Reader *reader, const FwObject *frame, FwTerm *hole) {
    for (; frame && reader->nodes-- > 0; frame = frame->slots[FW_SLOT_NEXT]) {
        hole = plug(reader, frame, hole);
    }
    return frame ? fw_apply(reader->store.arena, verbatim(reader, "…"), hole) : hole;
}

/* A segment's frames start with the outermost. */
static FwTerm *plug_segment(Reader *reader, const FwObject *frame, FwTerm *hole) {
    if (!frame || !enter(reader)) {
        return frame ? verbatim(reader, "…") : hole;
    }
    return leave(reader,
                 plug(reader, frame, plug_segment(reader, frame->slots[FW_SLOT_NEXT], hole)));
}

/* Values */

/* \x:A. E[x] for a segment, and \x:A. abort {result} E[x] for a continuation. */
static FwTerm *read_captured(Reader *reader, const FwObject *captured, const FwType *result) {
    Arena *arena = reader->store.arena;
    FwBinder *parameter = new_binder(reader, FW_ROLE_VARIABLE, "x");
    FwTerm *hole = fw_variable(arena, parameter);
    const FwObject *frames = captured->slots[FW_SLOT_HELD];
    FwTerm *body = result
                       ? fw_annotated(arena, FW_TERM_ABORT, result, plug_all(reader, frames, hole))
                       : plug_segment(reader, frames, hole);
    return fw_lambda(
        arena, parameter,
        read_type(reader, captured->term->annotation, captured->slots[FW_SLOT_ENVIRONMENT]), body);
}

static FwTerm *read_continuation(Reader *reader, const FwObject *continuation) {
    FwBinder *result = new_binder(reader, FW_ROLE_TYPE, "u");
    result->kind = &FW_STAR;
    fw_type_declare(&reader->store, result);
    return fw_generalize(reader->store.arena, result,
                         read_captured(reader, continuation, result->type));
}

static FwTerm *read_instance(Reader *reader, const FwObject *instance) {
    const FwType *type = read_type_argument(reader, instance->slots[1]);
    if (instance->slots[0]->form == FW_OBJECT_CONTINUATION) {
        return read_captured(reader, instance->slots[0], type);
    }
    return fw_annotated(reader->store.arena, FW_TERM_INSTANTIATE, type,
                        read_value(reader, instance->slots[0]));
}

static FwTerm *read_record(Reader *reader, const FwObject *value) {
    FwTerm *record = copy_of(reader, value->term);
    uint32_t index = 0;
    for (FwField **link = &record->fields; *link; link = &(*link)->next) {
        *link = arena_copy(reader->store.arena, *link, sizeof **link);
        (*link)->term = read_value(reader, value->slots[index++]);
    }
    return record;
}

static FwTerm *read_in_detail(Reader *reader, FwObject *value) {
    Arena *arena = reader->store.arena;
    FwTerm *head;
    switch (value->form) {
    case FW_OBJECT_CLOSURE:
    case FW_OBJECT_SUSPENSION:
        return read_term(reader, value->term, value->slots[FW_SLOT_ENVIRONMENT]);
    case FW_OBJECT_GENERIC:
        return fw_generalize(arena, value->term->binder, read_value(reader, value->slots[0]));
    case FW_OBJECT_CONSTANT:
        return read_name(reader, value->binder);
    case FW_OBJECT_INSTANCE:
        return read_instance(reader, value);
    case FW_OBJECT_CONSTRUCTED:
        head = read_value(reader, value->slots[0]);
        return fw_apply(arena, head, read_value(reader, value->slots[1]));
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

static FwTerm *read_in_brief(Reader *reader, FwObject *value) {
    switch (value->form) {
    case FW_OBJECT_CLOSURE:
        return verbatim(reader, fw_term_is_function(value->term) ? "<function>" : "<polymorphic>");
    case FW_OBJECT_CONTINUATION:
    case FW_OBJECT_SEGMENT:
        return verbatim(reader, "<continuation>");
    case FW_OBJECT_GENERIC:
    case FW_OBJECT_INSTANCE:
        return read_value(reader, value->slots[0]);
    case FW_OBJECT_CELL:
        return fw_apply(reader->store.arena, verbatim(reader, "ref"),
                        read_value(reader, value->slots[0]));
    default:
        return read_in_detail(reader, value);
    }
}

static FwTerm *read_value(Reader *reader, FwObject *value) {
    if (!enter(reader)) {
        return verbatim(reader, "…");
    }
    return leave(reader, reader->detail == DETAIL_BRIEF ? read_in_brief(reader, value)
                                                        : read_in_detail(reader, value));
}

/* Text */

static void start_reading(Reader *reader, FwMachine *machine, Detail detail, size_t longest) {
    *reader = (Reader){.printer = fw_printer(&machine->document->names, longest), .detail = detail};
    reader->store = (FwStore){.arena = &reader->printer.arena, .fuel = 8 * (int64_t)longest};
    reader->nodes = (int64_t)longest;
}

static const char *text_of(Reader *reader, const FwTerm *term) {
    fw_print_term(&reader->printer, term);
    return fw_printer_take(&reader->printer);
}

const char *fw_describe_value(FwMachine *machine, FwObject *value, size_t longest) {
    Reader reader;
    start_reading(&reader, machine, DETAIL_BRIEF, longest);
    const char *text = text_of(&reader, read_value(&reader, value));
    text = arena_copy_text(machine->run.arena, text, strlen(text));
    fw_printer_release(&reader.printer);
    return text;
}

static void allow(Reader *reader, int64_t nodes) {
    if (reader->detail == DETAIL_ABRIDGED) {
        reader->nodes = nodes;
    }
}

static FwTerm *read_redex(Reader *reader, FwMachine *machine, const FwObject *frame) {
    allow(reader, REDEX_NODES);
    if (!frame) {
        return read_term(reader, machine->term, machine->environment);
    }
    FwTerm *value = read_value(reader, machine->value);
    allow(reader, REDEX_NODES);
    return plug(reader, frame, value);
}

/* An abridged context keeps the innermost frames, and a little of each. */
static FwTerm *read_context(Reader *reader, const FwObject *frame) {
    FwTerm *context = verbatim(reader, "[]");
    if (reader->detail == DETAIL_ABRIDGED) {
        for (int count = 0; frame && count < CONTEXT_FRAMES; count++) {
            reader->nodes = SIBLING_NODES;
            context = plug(reader, frame, context);
            frame = frame->slots[FW_SLOT_NEXT];
        }
        reader->nodes = 0;
    }
    return plug_all(reader, frame, context);
}

void fw_trace_step(FwMachine *machine, const char *rule, FwObject *frame) {
    Reader reader;
    bool is_full = machine->options.in_full;
    start_reading(&reader, machine, is_full ? DETAIL_FULL : DETAIL_ABRIDGED,
                  is_full ? LONGEST_IN_FULL : LONGEST_LINE);
    const FwTerm *redex = read_redex(&reader, machine, frame);
    const FwTerm *context = read_context(&reader, machine->frames);
    FomegaStep step = {machine->run.steps, rule, .location = machine->latest->location};
    step.redex = text_of(&reader, redex);
    step.context = text_of(&reader, context);
    machine->options.trace(machine->options.context, &step);
    fw_printer_release(&reader.printer);
}
