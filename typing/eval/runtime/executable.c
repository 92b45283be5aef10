#include "typing/eval/runtime/executable.h"

void executable_destroy(Executable *executable) {
    arena_release(&executable->arena);
    VECTOR_RELEASE(&executable->code);
    VECTOR_RELEASE(&executable->sites);
    VECTOR_RELEASE(&executable->constructors);
    VECTOR_RELEASE(&executable->layouts);
    VECTOR_RELEASE(&executable->labels);
    free(executable);
}

Object *executable_constant(Executable *executable, Kind kind, uint32_t tag, size_t length) {
    Object *object = arena_allocate(&executable->arena, object_words(kind, length) * sizeof(Value));
    object->header = header_of(kind, tag | TAG_CONSTANT);
    object->length = (uint32_t)length;
    return object;
}

Value executable_string(Executable *executable, const char *bytes, size_t length) {
    Object *string = executable_constant(executable, KIND_STRING, 0, length);
    memcpy(object_bytes(string), bytes, length);
    return value_object(string);
}

int32_t executable_find_label(const Executable *executable, uint32_t header, int32_t label) {
    uint32_t tag = header >> 8;
    if (!(tag & TAG_LABELLED)) {
        return label > 0 && (uint32_t)label <= tag ? label - 1 : -1;
    }
    const Layout *layout = &executable->layouts.items[tag - TAG_LABELLED];
    for (uint32_t i = 0; i < layout->count; i++) {
        if (layout->labels[i] == label) {
            return (int32_t)i;
        }
    }
    return -1;
}
