/* Order and structural equality. Neither recurses, and both pay for what they look at. */
#include "typing/eval/runtime/number.h"
#include "typing/eval/runtime/operators.h"

static Order order_of(bool is_less, bool is_greater) {
    return is_less ? ORDER_LESS : is_greater ? ORDER_GREATER : ORDER_EQUAL;
}

static Order order_integers(Machine *machine, Value left, Value right) {
    if (!value_is_object(left) && !value_is_object(right)) {
        return order_of(integer_of(left) < integer_of(right), integer_of(left) > integer_of(right));
    }
    IntegerView views[2];
    mpz_srcptr first = integer_view(left, &views[0]);
    machine_charge(machine, mpz_size(first) * sizeof(mp_limb_t) / BYTES_PER_STEP);
    int sign = mpz_cmp(first, integer_view(right, &views[1]));
    return order_of(sign<0, sign> 0);
}

static int compare_wide(const char *left, const char *right, size_t length) {
    for (size_t i = 0; i + sizeof(uint32_t) <= length; i += sizeof(uint32_t)) {
        uint32_t codes[2];
        memcpy(&codes[0], left + i, sizeof(uint32_t));
        memcpy(&codes[1], right + i, sizeof(uint32_t));
        if (codes[0] != codes[1]) {
            return codes[0] < codes[1] ? -1 : 1;
        }
    }
    return 0;
}

static Order order_strings(Machine *machine, Object *left, Object *right) {
    size_t shared = left->length < right->length ? left->length : right->length;
    machine_charge(machine, shared / BYTES_PER_STEP);
    int sign = object_kind(left) == KIND_STRING
                   ? memcmp(object_bytes(left), object_bytes(right), shared)
                   : compare_wide(object_bytes(left), object_bytes(right), shared);
    return sign ? order_of(sign<0, sign> 0)
                : order_of(left->length<right->length, left->length> right->length);
}

Order values_order(Machine *machine, Value left, Value right) {
    Kind kind = value_kind(left);
    if (kind > KIND_WIDESTRING || kind != value_kind(right)) {
        machine_reject_pair(machine, left, right, "a pair of numbers or texts of one type");
    }
    if (kind == KIND_STRING || kind == KIND_WIDESTRING) {
        return order_strings(machine, left.object, right.object);
    }
    if (kind_is_integer(kind)) {
        return order_integers(machine, left, right);
    }
    if (kind_is_real(kind)) {
        double first = real_of(left);
        double second = real_of(right);
        return first < second || first >= second ? order_of(first<second, first> second)
                                                 : ORDER_NONE;
    }
    /* A character is stored as a small word is. */
    return order_of(word_of(left) < word_of(right), word_of(left) > word_of(right));
}

static bool are_comparable(const Machine *machine, Kind kind, Value left, Value right) {
    if (kind != value_kind(right) || kind_is_real(kind) || kind > KIND_REF) {
        return false;
    }
    if (kind == KIND_CONSTRUCTED) {
        return executable_constructor(machine->executable, left)->first ==
               executable_constructor(machine->executable, right)->first;
    }
    return kind != KIND_RECORD || left.object->header == right.object->header;
}

/* Returns false if they differ outermost. Otherwise leaves their fields to be compared. */
static bool compare_outermost(Machine *machine, Value left, Value right) {
    Kind kind = value_kind(left);
    if (!are_comparable(machine, kind, left, right)) {
        machine_reject_pair(machine, left, right, "a pair of values of one equality type");
    }
    if (value_same(left, right)) {
        return true;
    }
    if (!value_is_object(left) || !value_is_object(right) || kind == KIND_BYTES ||
        kind == KIND_ARRAY || kind == KIND_REF) {
        return false;
    }
    uint32_t length = left.object->length;
    if (length != right.object->length ||
        ((object_tag(left.object) ^ object_tag(right.object)) & ~(uint32_t)TAG_CONSTANT)) {
        return false;
    }
    if (kind_holds_bytes(kind)) {
        machine_charge(machine, length / BYTES_PER_STEP);
        return !memcmp(left.object->fields, right.object->fields, length);
    }
    if (length) {
        machine_charge(machine, 1 + length * sizeof(Value) / BYTES_PER_STEP);
        VECTOR_PUSH(&machine->comparisons,
                    (ValueComparison){left.object->fields, right.object->fields, length});
    }
    return true;
}

bool values_equal(Machine *machine, Value left, Value right) {
    machine->comparisons.count = 0;
    while (compare_outermost(machine, left, right)) {
        if (!machine->comparisons.count) {
            return true;
        }
        ValueComparison *pending = &machine->comparisons.items[machine->comparisons.count - 1];
        left = *pending->left++;
        right = *pending->right++;
        machine->comparisons.count -= !--pending->count;
    }
    return false;
}
