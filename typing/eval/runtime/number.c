#include "typing/eval/runtime/number.h"

#include "typing/eval/runtime/machine.h"

enum { SHORT_WORD_BITS = 61 };

uint64_t real_bits(double number) {
    uint64_t bits;
    memcpy(&bits, &number, sizeof bits);
    return bits;
}

static double real_from_bits(uint64_t bits) {
    double number;
    memcpy(&number, &bits, sizeof number);
    return number;
}

/* A double that came from a float ends in 29 zeros, so a Real32 drops eight of them. */
bool number_encode(Kind kind, uint64_t bits, Value *value) {
    switch (kind) {
    case KIND_INT:
        *value = value_int((int64_t)bits);
        return true;
    case KIND_WORD:
        *value = (Value){bits << 3 | LOW_WORD};
        return sign_extend(bits, SHORT_WORD_BITS) == sign_extend(bits, kind_bits(KIND_WORD));
    case KIND_REAL:
        *value = value_short_real(real_from_bits(bits));
        return value_is_short_real(*value);
    case KIND_REAL32:
        *value = value_small(kind, (int64_t)real_bits((float)real_from_bits(bits)) >> 8);
        return true;
    default:
        *value = value_small(kind, (int64_t)bits);
        return payload_fits((int64_t)bits);
    }
}

int64_t integer_of(Value value) {
    if (value_is_int(value)) {
        return value_to_int(value);
    }
    return value_is_object(value) ? (int64_t)value.object->fields[0].bits : value_payload(value);
}

mpz_srcptr integer_view(Value value, IntegerView *view) {
    if (value_is_object_of(value, KIND_INTINF)) {
        mp_size_t size = (mp_size_t)(value.object->length / sizeof(mp_limb_t));
        return mpz_roinit_n(view->integer, (const mp_limb_t *)value.object->fields,
                            object_tag(value.object) & TAG_NEGATIVE ? -size : size);
    }
    int64_t number = integer_of(value);
    view->limb = number < 0 ? -(uint64_t)number : (uint64_t)number;
    return mpz_roinit_n(view->integer, &view->limb, number < 0 ? -1 : 1);
}

uint64_t word_of(Value value) {
    if (value_is_short_word(value)) {
        return zero_extend((uint64_t)((int64_t)value.bits >> 3), kind_bits(KIND_WORD));
    }
    return value_is_object(value) ? value.object->fields[0].bits : (uint64_t)value_payload(value);
}

double real_of(Value value) {
    if (value_is_short_real(value)) {
        return value_to_short_real(value);
    }
    return real_from_bits(value_is_object(value) ? value.object->fields[0].bits
                                                 : (uint64_t)value_payload(value) << 8);
}

int64_t expect_fixed_integer(Machine *machine, Value value) {
    if (!kind_is_fixed_integer(value_kind(value))) {
        machine_go_wrong(machine, value, "an integer");
    }
    return integer_of(value);
}

mpz_srcptr expect_integer(Machine *machine, Value value, IntegerView *view) {
    if (!kind_is_integer(value_kind(value))) {
        machine_go_wrong(machine, value, "an integer");
    }
    return integer_view(value, view);
}

uint64_t expect_word(Machine *machine, Value value) {
    if (!kind_is_word(value_kind(value))) {
        machine_go_wrong(machine, value, "a word");
    }
    return word_of(value);
}

double expect_real(Machine *machine, Value value) {
    if (!kind_is_real(value_kind(value))) {
        machine_go_wrong(machine, value, "real");
    }
    return real_of(value);
}

static Value make_number(Machine *machine, Kind kind, uint64_t bits) {
    Value value;
    if (number_encode(kind, bits, &value)) {
        return value;
    }
    bool is_negative = kind == KIND_INTINF && (int64_t)bits < 0;
    Object *box = machine_allocate(machine, kind, is_negative ? TAG_NEGATIVE : 0, sizeof bits);
    box->fields[0].bits = is_negative ? -bits : bits;
    return value_object(box);
}

Value make_integer(Machine *machine, Kind kind, int64_t number) {
    if (!integer_fits(kind, number)) {
        machine_raise(machine, EXCEPTION_OVERFLOW);
    }
    return make_number(machine, kind, (uint64_t)number);
}

Value make_large_integer(Machine *machine, Kind kind, mpz_srcptr number) {
    if (mpz_fits_slong_p(number)) {
        return make_integer(machine, kind, mpz_get_si(number));
    }
    size_t bytes = mpz_size(number) * sizeof(mp_limb_t);
    if (kind != KIND_INTINF || bytes > OBJECT_MAX_LENGTH) {
        machine_raise(machine, EXCEPTION_OVERFLOW);
    }
    Object *limbs = make_object(machine, kind, bytes);
    limbs->header = header_of(kind, mpz_sgn(number) < 0 ? TAG_NEGATIVE : 0);
    memcpy(limbs->fields, mpz_limbs_read(number), bytes);
    return value_object(limbs);
}

Value make_word(Machine *machine, Kind kind, uint64_t number) {
    return make_number(machine, kind, zero_extend(number, kind_bits(kind)));
}

Value make_real(Machine *machine, Kind kind, double number) {
    return make_number(machine, kind, real_bits(number));
}
