/* Run-time values. Each carries enough of a tag to tell its kind, so that an ill-typed program goes
 * wrong in an orderly way. The low bits of a value say:
 *
 *   ..1  an int, in the other 63 bits
 *   000  a pointer to an Object
 *   010  a real of ordinary magnitude, rotated so that three predictable bits make way for the tag
 *   100  a word that is the sign extension of 61 bits
 *   110  anything else that is small: five bits of Kind, then a signed payload of 56 bits
 *
 * A number that does not fit is an Object of the same Kind, and one that fits never is. Objects
 * belong to the heap of a run, or to the compiled program if they are constants. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

typedef enum Kind {
    /* As objects, these hold bytes. */
    KIND_INT,
    KIND_INT8,
    KIND_INT16,
    KIND_INT31,
    KIND_INT32,
    KIND_INT64,
    KIND_INTINF,
    KIND_WORD,
    KIND_WORD8,
    KIND_WORD16,
    KIND_WORD31,
    KIND_WORD32,
    KIND_WORD64,
    KIND_REAL,
    KIND_REAL32,
    KIND_CHAR,
    KIND_WIDECHAR,
    KIND_STRING,
    KIND_WIDESTRING, /* A uint32_t for each character. */
    KIND_BYTES,      /* Mutable, and equal only to itself. */
    /* As objects, these hold values. */
    KIND_UNIT,
    KIND_CONSTRUCTED, /* The tag or payload is the constructor; a record argument is spread out. */
    KIND_RECORD,      /* The tag is a tuple's length, or TAG_LABELLED and a layout's number. */
    KIND_VECTOR,
    KIND_ARRAY,
    KIND_REF,
    KIND_FUNCTION,       /* Its code, then its free variables. */
    KIND_EXCEPTION_NAME, /* Its spelling. Also the value of an exception without an argument. */
    KIND_EXCEPTION,      /* Its name and its argument. */
    KIND_PROMPT,
    KIND_CONTINUATION,
    KIND_CONTEXT, /* A continuation up to a prompt. */
    KIND_FRAME,
    KIND_MARK,
    KIND_MOVED, /* Seen only by the collector. */
} Kind;

/* The constructors that every program has, with their numbers. */
enum {
    CONSTRUCTOR_FALSE,
    CONSTRUCTOR_TRUE,
    CONSTRUCTOR_NIL,
    CONSTRUCTOR_CONS, /* Two fields. */
    CONSTRUCTOR_NONE,
    CONSTRUCTOR_SOME,
    CONSTRUCTOR_LESS,
    CONSTRUCTOR_EQUAL,
    CONSTRUCTOR_GREATER,
};

enum {
    TAG_NEGATIVE = 1,       /* Of a large IntInf. */
    TAG_LABELLED = 1 << 21, /* Of a record that is not a tuple. */
    TAG_CONSTANT = 1 << 22, /* The object lies outside the heap. */
    /* The most elements in an array or vector, and the most bytes in a string. */
    OBJECT_MAX_LENGTH = INT32_MAX,
};

#define INT63_MAX (INT64_MAX / 2)
#define INT63_MIN (INT64_MIN / 2)

typedef struct Object Object;

typedef union Value {
    uint64_t bits;
    Object *object;
    const char *address; /* Of code, plus one so that the collector takes it for an int. */
} Value;

struct Object {
    uint32_t header; /* The Kind in the low byte, and a tag above it. */
    uint32_t length; /* In bytes or in values, as the Kind says. A NUL follows bytes. */
    Value fields[];
};

enum { LOW_BITS = 7, LOW_REAL = 2, LOW_WORD = 4, LOW_SMALL = 6 };

static inline bool value_same(Value left, Value right) {
    return left.bits == right.bits;
}

/* Objects */

static inline uint32_t header_of(Kind kind, uint32_t tag) {
    return (uint32_t)kind | tag << 8;
}

static inline Kind object_kind(const Object *object) {
    return (Kind)(object->header & 0xFF);
}

static inline uint32_t object_tag(const Object *object) {
    return object->header >> 8;
}

static inline char *object_bytes(Object *object) {
    return (char *)object->fields;
}

static inline bool kind_holds_bytes(Kind kind) {
    return kind <= KIND_BYTES;
}

/* With the header. There is always room for one field, where the collector leaves an address. */
static inline size_t object_words(Kind kind, size_t length) {
    return kind_holds_bytes(kind) ? 2 + length / sizeof(Value) : 1 + length + !length;
}

static inline Value value_object(Object *object) {
    return (Value){.object = object};
}

static inline bool value_is_object(Value value) {
    return (value.bits & LOW_BITS) == 0;
}

static inline bool value_is_object_of(Value value, Kind kind) {
    return value_is_object(value) && object_kind(value.object) == kind;
}

static inline bool value_has_header(Value value, uint32_t header) {
    return value_is_object(value) && value.object->header == header;
}

/* Ints */

static inline bool int_fits(int64_t number) {
    return number >= INT63_MIN && number <= INT63_MAX;
}

/* The number must fit. */
static inline Value value_int(int64_t number) {
    return (Value){(uint64_t)number << 1 | 1};
}

static inline bool value_is_int(Value value) {
    return value.bits & 1;
}

static inline int64_t value_to_int(Value value) {
    return (int64_t)value.bits >> 1;
}

/* Small values */

static inline bool payload_fits(int64_t payload) {
    return (int64_t)((uint64_t)payload << 8) >> 8 == payload;
}

static inline Value value_small(Kind kind, int64_t payload) {
    return (Value){(uint64_t)payload << 8 | (uint64_t)kind << 3 | LOW_SMALL};
}

static inline bool value_is_small(Value value, Kind kind) {
    return (uint8_t)value.bits == (uint8_t)value_small(kind, 0).bits;
}

static inline int64_t value_payload(Value value) {
    return (int64_t)value.bits >> 8;
}

static inline Value value_unit(void) {
    return value_small(KIND_UNIT, 0);
}

/* A constructor without an argument. */
static inline Value value_constant(uint32_t constructor) {
    return value_small(KIND_CONSTRUCTED, constructor);
}

static inline Value value_bool(bool truth) {
    return value_constant(truth);
}

static inline Value value_char(unsigned char code) {
    return value_small(KIND_CHAR, code);
}

/* Reals, tagged in place. The bias clears three bits of the
 * exponent for zero, the infinities, NaN and every magnitude from 2^-63 to 2^65. */

#define REAL_BIAS ((uint64_t)(1 + 2 * LOW_REAL) << 58)

/* Stands for the number only if value_is_short_real then holds. */
static inline Value value_short_real(double number) {
    uint64_t bits;
    memcpy(&bits, &number, sizeof bits);
    bits += REAL_BIAS;
    return (Value){bits << 5 | bits >> 59};
}

static inline bool value_is_short_real(Value value) {
    return (value.bits & LOW_BITS) == LOW_REAL;
}

static inline double value_to_short_real(Value value) {
    uint64_t bits = (value.bits >> 5 | value.bits << 59) - REAL_BIAS;
    double number;
    memcpy(&number, &bits, sizeof number);
    return number;
}

static inline bool value_is_short_word(Value value) {
    return (value.bits & LOW_BITS) == LOW_WORD;
}

static inline Kind value_kind(Value value) {
    switch (value.bits & LOW_BITS) {
    case 0:
        return object_kind(value.object);
    case LOW_REAL:
        return KIND_REAL;
    case LOW_WORD:
        return KIND_WORD;
    case LOW_SMALL:
        return (Kind)((uint8_t)value.bits >> 3);
    default:
        return KIND_INT;
    }
}

/* Every integer type but IntInf. */
static inline bool kind_is_fixed_integer(Kind kind) {
    return kind <= KIND_INT64;
}

static inline bool kind_is_word(Kind kind) {
    return kind >= KIND_WORD && kind <= KIND_WORD64;
}

/* The width of a fixed integer or a word. */
static inline unsigned kind_bits(Kind kind) {
    static const uint8_t BITS[] = {63, 8, 16, 31, 32, 64, 0, 63, 8, 16, 31, 32, 64};
    return BITS[kind];
}

/* What a message calls the values of a kind: "int", "Word8.word", "a function". */
const char *kind_name(Kind kind);
