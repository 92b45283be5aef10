#include "typing/eval/runtime/display.h"

#include "typing/eval/runtime/machine.h"

#include <inttypes.h>

/* No new part is begun once the text is this long, or this deep. */
enum { DISPLAY_WIDTH = 120, DISPLAY_DEPTH = 16 };

/* A shape, and the datatype application whose arguments its parameters stand for. */
typedef struct Promise {
    const Shape *shape;
    const struct Promise *application;
} Promise;

typedef struct Printer {
    const Executable *executable;
    Buffer *out;
    size_t start;
    const Object *path[DISPLAY_DEPTH]; /* The objects being written, to notice a cycle. */
    size_t depth;
    bool is_faithful;
} Printer;

static void write_value(Printer *printer, Value value, Promise promise, bool is_tight);

static bool is_full(const Printer *printer) {
    return printer->out->length - printer->start >= DISPLAY_WIDTH;
}

static Promise promise_part(Promise promise, uint32_t index) {
    bool has_part = promise.shape && index < promise.shape->part_count;
    return (Promise){has_part ? promise.shape->parts[index] : NULL, promise.application};
}

static Promise promise_resolve(Promise promise) {
    while (promise.shape && promise.shape->form == SHAPE_PARAMETER) {
        promise = promise.application ? promise_part(*promise.application, promise.shape->number)
                                      : (Promise){0};
    }
    return promise;
}

static bool has_shape(const Executable *executable, Value value, const Shape *shape) {
    Kind kind = value_kind(value);
    switch (shape->form) {
    case SHAPE_OF_KIND:
        return shape->kind == (kind == KIND_EXCEPTION_NAME ? KIND_EXCEPTION : kind);
    case SHAPE_RECORD:
        return value_has_header(value, shape->number);
    case SHAPE_DATATYPE:
        return kind == KIND_CONSTRUCTED &&
               executable_constructor(executable, value)->first == shape->number;
    default:
        return true;
    }
}

/* Starts element `index` of a sequence, or returns false having said that the rest is left out. */
static bool begin_element(Printer *printer, size_t index) {
    buffer_append(printer->out, index ? ", " : "");
    if (is_full(printer)) {
        buffer_append(printer->out, "...");
        return false;
    }
    return true;
}

static void write_label(const Executable *executable, Buffer *out, uint32_t header,
                        uint32_t index) {
    int32_t label = executable->layouts.items[(header >> 8) - TAG_LABELLED].labels[index];
    if (label > 0) {
        buffer_format(out, "%" PRId32, label);
    } else {
        buffer_append(out, executable->labels.items[-label - 1]);
    }
}

static void write_record(Printer *printer, const Object *object, uint32_t header, Promise promise) {
    bool is_labelled = header >> 8 & TAG_LABELLED;
    buffer_append(printer->out, is_labelled ? "{" : "(");
    for (uint32_t i = 0; i < object->length && begin_element(printer, i); i++) {
        if (is_labelled) {
            write_label(printer->executable, printer->out, header, i);
            buffer_append(printer->out, " = ");
        }
        write_value(printer, object->fields[i], promise_part(promise, i), false);
    }
    buffer_append(printer->out, is_labelled ? "}" : ")");
}

static void write_elements(Printer *printer, Object *object, Promise element) {
    bool is_vector = object_kind(object) == KIND_VECTOR;
    buffer_append(printer->out, is_vector ? "#[" : "[|");
    for (uint32_t i = 0; i < object->length && begin_element(printer, i); i++) {
        Value value = object_kind(object) == KIND_BYTES
                          ? value_small(KIND_WORD8, (unsigned char)object_bytes(object)[i])
                          : object->fields[i];
        write_value(printer, value, element, false);
    }
    buffer_append(printer->out, is_vector ? "]" : "|]");
}

static void write_list(Printer *printer, Value list, Promise promise) {
    uint32_t cons = header_of(KIND_CONSTRUCTED, CONSTRUCTOR_CONS);
    buffer_append(printer->out, "[");
    for (size_t i = 0; value_has_header(list, cons) && begin_element(printer, i); i++) {
        write_value(printer, list.object->fields[0], promise_part(promise, 0), false);
        list = list.object->fields[1];
    }
    if (!value_has_header(list, cons) && !value_same(list, value_constant(CONSTRUCTOR_NIL))) {
        printer->is_faithful = false;
        buffer_append(printer->out, "] @ ");
        write_value(printer, list, (Promise){0}, true);
    } else {
        buffer_append(printer->out, "]");
    }
}

static void write_application(Printer *printer, const char *name, Value argument, Promise promise) {
    buffer_format(printer->out, "%s ", name);
    write_value(printer, argument, promise, true);
}

static void write_constructed(Printer *printer, Value value, Promise promise) {
    const Constructor *constructor = executable_constructor(printer->executable, value);
    Promise argument = {promise.shape ? constructor->argument : NULL, &promise};
    if (constructor->first == CONSTRUCTOR_NIL) {
        write_list(printer, value, promise);
    } else if (!constructor->has_argument) {
        buffer_append(printer->out, constructor->name);
    } else if (constructor->record) {
        buffer_format(printer->out, "%s ", constructor->name);
        write_record(printer, value.object, constructor->record, argument);
    } else {
        write_application(printer, constructor->name, value.object->fields[0], argument);
    }
}

static const char *exception_spelling(Value name) {
    return object_bytes(name.object->fields[0].object);
}

static void write_by_kind(Printer *printer, Value value, Promise promise) {
    Object *object = value.object;
    switch (value_kind(value)) {
    case KIND_UNIT:
        buffer_append(printer->out, "()");
        break;
    case KIND_CONSTRUCTED:
        write_constructed(printer, value, promise);
        break;
    case KIND_RECORD:
        write_record(printer, object, object->header, promise);
        break;
    case KIND_BYTES:
    case KIND_VECTOR:
    case KIND_ARRAY:
        write_elements(printer, object, promise_part(promise, 0));
        break;
    case KIND_REF:
        write_application(printer, "ref", object->fields[0], promise_part(promise, 0));
        break;
    case KIND_FUNCTION:
        buffer_append(printer->out, "fn");
        break;
    case KIND_EXCEPTION_NAME:
        buffer_append(printer->out, exception_spelling(value));
        break;
    case KIND_EXCEPTION:
        write_application(printer, exception_spelling(object->fields[0]), object->fields[1],
                          (Promise){0});
        break;
    case KIND_PROMPT:
        buffer_format(printer->out, "<prompt %" PRId64 ">", value_to_int(object->fields[0]));
        break;
    case KIND_CONTINUATION:
    case KIND_CONTEXT:
        buffer_append(printer->out, "<continuation>");
        break;
    default:
        display_scalar(printer->out, value);
    }
}

static bool is_application(Value value) {
    return value_is_object_of(value, KIND_REF) || value_is_object_of(value, KIND_EXCEPTION) ||
           (value_is_object_of(value, KIND_CONSTRUCTED) &&
            object_tag(value.object) != CONSTRUCTOR_CONS);
}

static bool is_left_out(const Printer *printer, Value value) {
    for (size_t i = 0; i < printer->depth; i++) {
        if (printer->path[i] == value.object) {
            return true;
        }
    }
    return printer->depth == DISPLAY_DEPTH || is_full(printer);
}

static void write_value(Printer *printer, Value value, Promise promise, bool is_tight) {
    promise = promise_resolve(promise);
    if (promise.shape && !has_shape(printer->executable, value, promise.shape)) {
        printer->is_faithful = false;
        promise.shape = NULL;
    }
    if (promise.shape && promise.shape->form == SHAPE_ABSTRACT) {
        buffer_append(printer->out, "-");
    } else if (is_left_out(printer, value)) {
        buffer_append(printer->out, "...");
    } else {
        bool has_brackets = is_tight && is_application(value);
        printer->path[printer->depth++] = value.object;
        buffer_append(printer->out, has_brackets ? "(" : "");
        write_by_kind(printer, value, promise);
        buffer_append(printer->out, has_brackets ? ")" : "");
        printer->depth--;
    }
}

/* Only very long names can carry a text as far as the capacity. */
static bool display(const Executable *executable, Buffer *out, Value value, const Shape *shape,
                    bool is_tight) {
    Printer printer = {executable, out, out->length, .is_faithful = true};
    write_value(&printer, value, (Promise){shape, NULL}, is_tight);
    if (out->length - printer.start >= DISPLAY_CAPACITY) {
        buffer_truncate(out, printer.start + DISPLAY_CAPACITY - sizeof "...");
        buffer_append(out, "...");
    }
    return printer.is_faithful;
}

bool display_checked(const Executable *executable, Buffer *out, Value value, const Shape *shape) {
    return display(executable, out, value, shape, false);
}

void display_value(const Executable *executable, Buffer *out, Value value, bool is_tight) {
    (void)display(executable, out, value, NULL, is_tight);
}

void machine_display(Machine *machine, Buffer *out, Value value) {
    display_value(machine->executable, out, value, false);
}

const char *display_type(const Executable *executable, Value value) {
    Kind kind = value_kind(value);
    return kind == KIND_CONSTRUCTED ? executable_constructor(executable, value)->datatype
                                    : kind_name(kind);
}

void display_header(const Executable *executable, Buffer *out, uint32_t header) {
    uint32_t tag = header >> 8;
    if ((header & 0xFF) != KIND_RECORD) {
        buffer_append(out, kind_name((Kind)(header & 0xFF)));
    } else if (!(tag & TAG_LABELLED)) {
        buffer_format(out, "a tuple of %" PRIu32, tag);
    } else {
        uint32_t count = executable->layouts.items[tag - TAG_LABELLED].count;
        for (uint32_t i = 0; i < count; i++) {
            buffer_append(out, i ? ", " : "{");
            write_label(executable, out, header, i);
            buffer_append(out, " : _");
        }
        buffer_append(out, "}");
    }
}
