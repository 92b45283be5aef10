#include "typing/eval/library/slice.h"

/* Zero if the kind is not a sequence. */
static size_t element_width(Kind kind) {
    switch (kind) {
    case KIND_STRING:
    case KIND_BYTES:
        return 1;
    case KIND_WIDESTRING:
        return sizeof(uint32_t);
    case KIND_VECTOR:
    case KIND_ARRAY:
        return sizeof(Value);
    default:
        return 0;
    }
}

Slice slice_of(Machine *machine, Value sequence) {
    Kind kind = value_kind(sequence);
    size_t width = element_width(kind);
    if (width == 0) {
        machine_go_wrong(machine, sequence, "a string, vector or array");
    }
    size_t length = sequence.object->length;
    if (kind == KIND_WIDESTRING) {
        length /= sizeof(uint32_t);
    }
    return (Slice){kind, width, length, object_bytes(sequence.object)};
}

Slice slice_of_text(Machine *machine, Value text) {
    if (!value_is_object_of(text, KIND_WIDESTRING)) {
        expect_object(machine, text, KIND_STRING);
    }
    return slice_of(machine, text);
}

Slice slice_of_bytes(Machine *machine, Value bytes) {
    if (!value_is_object_of(bytes, KIND_BYTES)) {
        expect_object(machine, bytes, KIND_STRING);
    }
    return slice_of(machine, bytes);
}

Slice slice_part(Machine *machine, Slice whole, int64_t start, int64_t count) {
    if ((uint64_t)start > whole.length || (uint64_t)count > whole.length - (size_t)start) {
        machine_raise(machine, EXCEPTION_SUBSCRIPT);
    }
    whole.start += (size_t)start * whole.width;
    whole.length = (size_t)count;
    return whole;
}

Slice slice_select(Machine *machine, Slice whole, const Value *bounds) {
    int64_t start = expect_int(machine, bounds[0]);
    return slice_part(machine, whole, start, expect_int(machine, bounds[1]));
}

Value slice_allocate(Machine *machine, Kind kind, int64_t length, Slice *slice) {
    if (length < 0 || length > OBJECT_MAX_LENGTH) {
        machine_raise(machine, EXCEPTION_SIZE);
    }
    size_t width = element_width(kind);
    Object *object =
        make_object(machine, kind, (uint64_t)length * (kind_holds_bytes(kind) ? width : 1));
    *slice = (Slice){kind, width, (size_t)length, object_bytes(object)};
    return value_object(object);
}

Value slice_get(Slice slice, size_t index) {
    const void *element = slice.start + index * slice.width;
    switch (slice.width) {
    case 1:
        return value_char(*(const unsigned char *)element);
    case sizeof(uint32_t):
        return value_small(KIND_WIDECHAR, *(const uint32_t *)element);
    default:
        return *(const Value *)element;
    }
}

static unsigned char expect_byte(Machine *machine, Value value) {
    return value_kind(value) == KIND_WORD8 ? (unsigned char)expect_word(machine, value)
                                           : expect_char(machine, value);
}

void slice_set(Machine *machine, Slice slice, size_t index, Value element) {
    void *place = slice.start + index * slice.width;
    switch (slice.width) {
    case 1:
        *(unsigned char *)place = expect_byte(machine, element);
        break;
    case sizeof(uint32_t):
        *(uint32_t *)place = expect_wide_char(machine, element);
        break;
    default:
        *(Value *)place = element;
    }
}
