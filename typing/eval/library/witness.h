/* The kind of number that a witness asks for. Each function goes wrong on any other value. */
#pragma once

#include "typing/eval/runtime/primitive.h"

static inline Kind witness_integer(Machine *machine, Value witness) {
    if (value_kind(witness) != KIND_INTINF) {
        expect_fixed_integer(machine, witness);
    }
    return value_kind(witness);
}

static inline Kind witness_word(Machine *machine, Value witness) {
    Kind kind = value_kind(witness);
    if (!kind_is_word(kind)) {
        machine_go_wrong(machine, witness, "word");
    }
    return kind;
}

static inline Kind witness_real(Machine *machine, Value witness) {
    expect_real(machine, witness);
    return value_kind(witness);
}
