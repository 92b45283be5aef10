/* Making, reading and copying strings, wide strings, bytes, vectors and arrays. */
#include "typing/eval/library/library.h"
#include "typing/eval/library/slice.h"

/* Sets the elements of a new sequence, or of bytes, from `offset` on. */
static void fill(Machine *machine, Slice target, size_t offset, Slice source) {
    if (source.width == target.width) {
        memmove(target.start + offset * target.width, source.start, slice_size(source));
        return;
    }
    for (size_t i = 0; i < source.length; i++) {
        slice_set(machine, target, offset + i, slice_get(source, i));
    }
}

static Value duplicate(Machine *machine, Kind kind, Slice source) {
    Slice target;
    Value result = slice_allocate(machine, kind, (int64_t)source.length, &target);
    fill(machine, target, 0, source);
    return result;
}

static Value empty_vector(Machine *machine, const Value *arguments) {
    (void)arguments;
    return value_object(make_object(machine, KIND_VECTOR, 0));
}

static Value empty_array(Machine *machine, const Value *arguments) {
    (void)arguments;
    return value_object(make_object(machine, KIND_ARRAY, 0));
}

static Value empty_bytes(Machine *machine, const Value *arguments) {
    (void)arguments;
    return value_object(make_object(machine, KIND_BYTES, 0));
}

/* witness -> int */
static Value sequence_max_length(Machine *machine, const Value *arguments) {
    Slice witness = slice_of(machine, arguments[0]);
    return value_int(OBJECT_MAX_LENGTH /
                     (kind_holds_bytes(witness.kind) ? (int64_t)witness.width : 1));
}

static Value sequence_length(Machine *machine, const Value *arguments) {
    return value_int((int64_t)slice_of(machine, arguments[0]).length);
}

static Slice element_at(Machine *machine, Slice whole, Value index) {
    return slice_part(machine, whole, expect_int(machine, index), 1);
}

/* sequence * index -> element */
static Value sequence_sub(Machine *machine, const Value *arguments) {
    return slice_get(element_at(machine, slice_of(machine, arguments[0]), arguments[1]), 0);
}

/* (string or bytes) * index -> Word8.word */
static Value byte_sub(Machine *machine, const Value *arguments) {
    Slice byte = element_at(machine, slice_of_bytes(machine, arguments[0]), arguments[1]);
    return make_word(machine, KIND_WORD8, (unsigned char)*byte.start);
}

/* bytes * index * (char or Word8.word) -> unit */
static Value bytes_update(Machine *machine, const Value *arguments) {
    expect_object(machine, arguments[0], KIND_BYTES);
    Slice byte = element_at(machine, slice_of(machine, arguments[0]), arguments[1]);
    slice_set(machine, byte, 0, arguments[2]);
    return value_unit();
}

/* (string or vector) * index * element -> unit, for Unsafe to fill a vector that it has made.
 * A constant belongs to the compiled program, so it is out of bounds. */
static Value vector_overwrite(Machine *machine, const Value *arguments) {
    Slice place = element_at(machine, slice_of(machine, arguments[0]), arguments[1]);
    if (object_tag(arguments[0].object) & TAG_CONSTANT) {
        machine_raise(machine, EXCEPTION_SUBSCRIPT);
    }
    if (kind_holds_bytes(place.kind)) {
        slice_set(machine, place, 0, arguments[2]);
    } else {
        machine_store(machine, (void *)place.start, arguments[2]);
    }
    return value_unit();
}

/* witness * length * element -> sequence */
static Value sequence_repeat(Machine *machine, const Value *arguments) {
    Kind kind = slice_of(machine, arguments[0]).kind;
    Slice target;
    Value result = slice_allocate(machine, kind, expect_int(machine, arguments[1]), &target);
    if (target.length > 0) {
        slice_set(machine, target, 0, arguments[2]);
    }
    size_t size = slice_size(target);
    for (size_t done = target.width; done < size; done *= 2) {
        memcpy(target.start + done, target.start, done < size - done ? done : size - done);
    }
    return result;
}

/* witness * element list -> sequence */
static Value sequence_from_list(Machine *machine, const Value *arguments) {
    Kind kind = slice_of(machine, arguments[0]).kind;
    Value element;
    int64_t length = 0;
    for (Value list = arguments[1]; list_next(machine, &list, &element);) {
        length++;
    }
    Slice target;
    Value result = slice_allocate(machine, kind, length, &target);
    size_t index = 0;
    for (Value list = arguments[1]; list_next(machine, &list, &element);) {
        slice_set(machine, target, index++, element);
    }
    return result;
}

static Value sequence_to_list(Machine *machine, const Value *arguments) {
    Slice source = slice_of(machine, arguments[0]);
    machine_charge(machine, source.length);
    Value list = value_constant(CONSTRUCTOR_NIL);
    for (size_t i = source.length; i > 0; i--) {
        list = make_cons(machine, slice_get(source, i - 1), list);
    }
    return list;
}

/* sequence * start * count -> sequence of the same kind */
static Value sequence_part(Machine *machine, const Value *arguments) {
    Slice source = slice_select(machine, slice_of(machine, arguments[0]), arguments + 1);
    return duplicate(machine, source.kind, source);
}

/* witness * sequence * start * count -> sequence */
static Value sequence_extract(Machine *machine, const Value *arguments) {
    Slice source = slice_select(machine, slice_of(machine, arguments[1]), arguments + 2);
    return duplicate(machine, slice_of(machine, arguments[0]).kind, source);
}

static Slice slice_of_kind(Machine *machine, Value sequence, Kind kind) {
    expect_object(machine, sequence, kind);
    return slice_of(machine, sequence);
}

/* text * text -> text */
static Value text_append(Machine *machine, const Value *arguments) {
    Slice front = slice_of_text(machine, arguments[0]);
    Slice back = slice_of_kind(machine, arguments[1], front.kind);
    if (front.length == 0 || back.length == 0) {
        return arguments[front.length == 0];
    }
    Slice target;
    Value result =
        slice_allocate(machine, front.kind, (int64_t)(front.length + back.length), &target);
    fill(machine, target, 0, front);
    fill(machine, target, front.length, back);
    return result;
}

/* separator * sequence list -> sequence */
static Value sequence_join(Machine *machine, const Value *arguments) {
    Slice separator = slice_of(machine, arguments[0]);
    Value part;
    int64_t length = 0;
    size_t gap = 0;
    for (Value list = arguments[1];
         list_next(machine, &list, &part) && length <= OBJECT_MAX_LENGTH;) {
        length += (int64_t)(gap + slice_of_kind(machine, part, separator.kind).length);
        gap = separator.length;
    }
    Slice target;
    Value result = slice_allocate(machine, separator.kind, length, &target);
    size_t offset = 0;
    for (Value list = arguments[1]; list_next(machine, &list, &part);) {
        Slice source = slice_of(machine, part);
        fill(machine, target, offset, source);
        offset += source.length;
        if (separator.length > 0 && offset < target.length) {
            fill(machine, target, offset, separator);
            offset += separator.length;
        }
    }
    return result;
}

static void copy_to_array(Machine *machine, Slice target, Slice source) {
    Value *fields = (void *)target.start;
    bool backwards = (uintptr_t)target.start > (uintptr_t)source.start;
    for (size_t done = 0; done < source.length; done++) {
        size_t index = backwards ? source.length - 1 - done : done;
        machine_store(machine, &fields[index], slice_get(source, index));
    }
}

/* sequence * start * count * (array or bytes) * index -> unit. The two may overlap. */
static Value sequence_copy(Machine *machine, const Value *arguments) {
    Slice source = slice_select(machine, slice_of(machine, arguments[0]), arguments + 1);
    Kind kind = value_is_object_of(arguments[3], KIND_BYTES) ? KIND_BYTES : KIND_ARRAY;
    Slice whole = slice_of_kind(machine, arguments[3], kind);
    Slice target =
        slice_part(machine, whole, expect_int(machine, arguments[4]), (int64_t)source.length);
    machine_charge(machine, slice_size(target) / BYTES_PER_STEP);
    if (kind == KIND_BYTES) {
        fill(machine, target, 0, source);
    } else {
        copy_to_array(machine, target, source);
    }
    return value_unit();
}

const Primitive SEQUENCE_PRIMITIVES[] = {
    {"empty_vector", 1, empty_vector},
    {"empty_array", 1, empty_array},
    {"empty_bytes", 1, empty_bytes},
    {"sequence_max_length", 1, sequence_max_length},
    {"sequence_length", 1, sequence_length},
    {"sequence_sub", 2, sequence_sub},
    {"byte_sub", 2, byte_sub},
    {"bytes_update", 3, bytes_update},
    {"vector_overwrite", 3, vector_overwrite},
    {"sequence_repeat", 3, sequence_repeat},
    {"sequence_from_list", 2, sequence_from_list},
    {"sequence_to_list", 1, sequence_to_list},
    {"sequence_part", 3, sequence_part},
    {"sequence_extract", 4, sequence_extract},
    {"text_append", 2, text_append},
    {"sequence_join", 2, sequence_join},
    {"sequence_copy", 5, sequence_copy},
    {0},
};
