/* All that a primitive, a library function written in C, may ask of the machine that calls it.
 *
 * Nothing moves or is collected while a primitive runs, so it may hold any value or pointer until
 * it returns, and none beyond that. It never calls back into SML.
 *
 * Any function here that takes the machine may leave the primitive by longjmp: to raise an
 * exception, to go wrong, or to stop at a limit. So may any allocation, even one by GMP. So a
 * primitive owns no memory across such a call; it uses the machine's scratch space. It trusts no
 * argument, since the program may be ill-typed. */
#pragma once

#include "typing/eval/runtime/value.h"
#include "typing/support/buffer.h"

#include <gmp.h>

typedef struct Machine Machine;

typedef Value PrimitiveFunction(Machine *machine, const Value *arguments);

/* SML knows it as Primitive.name. A table of them ends with a zeroed entry. */
typedef struct Primitive {
    const char *name;
    uint8_t arity; /* 1, or the length of the tuple that it takes. */
    PrimitiveFunction *function;
} Primitive;

/* Leaving */

typedef enum BuiltInException {
#define EXCEPTION(constant, ...) EXCEPTION_##constant,
#include "typing/eval/runtime/exceptions.def"
#undef EXCEPTION
    EXCEPTION_COUNT
} BuiltInException;

_Noreturn void machine_raise(Machine *machine, BuiltInException exception);
_Noreturn void machine_raise_with(Machine *machine, BuiltInException exception, Value argument);

/* `promised` is a type, such as "int list". */
_Noreturn void machine_go_wrong(Machine *machine, Value found, const char *promised);

/* Ends the run with a message that the feature `name` has no implementation. */
_Noreturn void machine_lack(Machine *machine, const char *name);

_Noreturn void machine_exit(Machine *machine, int status);

/* Limits */

/* Pays for work before it is done, and notices cancellation. A step is about one function call:
 * one element of a list, or 64 bytes. Allocation pays for itself. */
void machine_charge(Machine *machine, uint64_t steps);

/* How much copying or comparing costs a step. */
enum { BYTES_PER_STEP = 64 };

/* Stops the run unless the heap could hold `bytes`. Call it before GMP makes a large number. */
void machine_require(Machine *machine, uint64_t bytes);

/* Each of these is empty or zero when handed out, and lasts until the next call for it. */
Buffer *machine_scratch_text(Machine *machine);
mpz_ptr machine_scratch_integer(Machine *machine, unsigned which); /* 0 to 3. */

/* Reading arguments. Each function goes wrong on a value of another kind. */

static inline int64_t expect_int(Machine *machine, Value value) {
    if (!value_is_int(value)) {
        machine_go_wrong(machine, value, "int");
    }
    return value_to_int(value);
}

/* For the kinds that are always objects, such as strings, vectors and arrays. */
static inline Object *expect_object(Machine *machine, Value value, Kind kind) {
    if (!value_is_object_of(value, kind)) {
        machine_go_wrong(machine, value, kind_name(kind));
    }
    return value.object;
}

bool expect_bool(Machine *machine, Value value);
unsigned char expect_char(Machine *machine, Value value);
uint32_t expect_wide_char(Machine *machine, Value value);

/* These take every size, which value_kind tells. A word is extended with zeros. */
int64_t expect_fixed_integer(Machine *machine, Value value);
uint64_t expect_word(Machine *machine, Value value);
double expect_real(Machine *machine, Value value);

/* Room for GMP to see an integer without copying it. It needs no release. */
typedef struct IntegerView {
    mpz_t integer;
    mp_limb_t limb;
} IntegerView;

/* Takes an integer of any type. The result is read-only, and lasts as long as the view. */
mpz_srcptr expect_integer(Machine *machine, Value value, IntegerView *view);

/* The components of a tuple of `count` >= 2. */
const Value *expect_tuple(Machine *machine, Value value, uint32_t count);

/* Moves the first element of `*list` to `*head` and charges a step, or returns false at the end. */
bool list_next(Machine *machine, Value *list, Value *head);

/* Making results */

/* A string, bytes, a vector or an array, whose contents the caller must set, by plain stores,
 * before it returns. Raises Size above OBJECT_MAX_LENGTH. */
Object *make_object(Machine *machine, Kind kind, uint64_t length);

/* The only way to change a field of an object that this call did not make. */
void machine_store(Machine *machine, Value *field, Value value);

Value make_string(Machine *machine, const char *bytes, size_t length);
Value make_tuple(Machine *machine, uint32_t count, const Value *components);
Value make_pair(Machine *machine, Value first, Value second);
Value make_cons(Machine *machine, Value head, Value tail);
Value make_some(Machine *machine, Value contents);

/* Of any integer kind. Both raise Overflow if the number does not fit. */
Value make_integer(Machine *machine, Kind kind, int64_t number);
Value make_large_integer(Machine *machine, Kind kind, mpz_srcptr number);

/* Keeps the low bits. */
Value make_word(Machine *machine, Kind kind, uint64_t number);

/* Rounds, for KIND_REAL32. */
Value make_real(Machine *machine, Kind kind, double number);

/* The world */

typedef enum StandardStream { STREAM_OUTPUT, STREAM_ERROR } StandardStream;

/* If so, a primitive must reach no file, process or environment variable. */
bool machine_is_sandboxed(const Machine *machine);

/* The standard streams, which are safe in a sandbox: output is captured and input is empty.
 * Output is buffered until it is flushed or the run ends. Both return false on an error. */
bool machine_write(Machine *machine, StandardStream stream, const char *bytes, size_t length);
bool machine_flush(Machine *machine, StandardStream stream);

/* Waits for some input. Returns its size, 0 at the end, or -1 on an error. */
ptrdiff_t machine_read(Machine *machine, char *bytes, size_t capacity);

/* The program's name, then its arguments, then NULL. */
const char *const *machine_command_line(const Machine *machine);

/* The library's own state for this run, such as its open files: `size` bytes that start zeroed and
 * hold no values. However the run ends, `release` is called on them before they are freed. */
void *machine_library_state(Machine *machine, size_t size, void (*release)(void *state));

/* Appends a bounded text for any value, in SML syntax. */
void machine_display(Machine *machine, Buffer *out, Value value);
