/* Changing bytes mostly makes syntax errors, which silence the checker and stop a run. So half of
 * libFuzzer's mutations copy one word, bracketed phrase or line of the input over another. */
#include "typing/support/buffer.h"
#include "typing/support/location.h"

#include <ctype.h>
#include <string.h>

// NOLINTBEGIN(readability-identifier-naming): libFuzzer has no header for C.
size_t LLVMFuzzerMutate(uint8_t *bytes, size_t length, size_t capacity);
size_t LLVMFuzzerCustomMutator(uint8_t *bytes, size_t length, size_t capacity, unsigned seed);
// NOLINTEND(readability-identifier-naming)

static uint32_t random_below(uint64_t *state, size_t bound) {
    *state = *state * 6364136223846793005U + 1442695040888963407U;
    return (uint32_t)((*state >> 33) % bound);
}

static bool is_in_word(uint8_t byte) {
    return isalnum(byte) || (byte && strchr("_'.~", byte));
}

static bool is_in_line(uint8_t byte) {
    return byte != '\n';
}

static Span run_around(const uint8_t *bytes, size_t length, uint32_t at, bool (*holds)(uint8_t)) {
    Span span = {at, at};
    while (span.start && holds(bytes[span.start - 1])) {
        span.start--;
    }
    while (span.end < length && holds(bytes[span.end])) {
        span.end++;
    }
    return span;
}

/* The first word or bracketed phrase from `at` on. */
static Span atom_from(const uint8_t *bytes, size_t length, uint32_t at) {
    while (at < length && !is_in_word(bytes[at]) && bytes[at] != '(' && bytes[at] != '[') {
        at++;
    }
    if (at == length || is_in_word(bytes[at])) {
        return run_around(bytes, length, at, is_in_word);
    }
    Span span = {at, at + 1};
    for (int depth = 1; depth && span.end < length; span.end++) {
        uint8_t byte = bytes[span.end];
        depth += (byte == '(' || byte == '[') - (byte == ')' || byte == ']');
    }
    return span;
}

size_t LLVMFuzzerCustomMutator(uint8_t *bytes, size_t length, size_t capacity, unsigned seed) {
    uint64_t state = seed;
    if (!length || random_below(&state, 2)) {
        return LLVMFuzzerMutate(bytes, length, capacity);
    }
    bool takes_lines = !random_below(&state, 4);
    Span spans[2];
    for (size_t i = 0; i < COUNT_OF(spans); i++) {
        uint32_t at = random_below(&state, length);
        spans[i] =
            takes_lines ? run_around(bytes, length, at, is_in_line) : atom_from(bytes, length, at);
    }
    const char *text = (const char *)bytes;
    Buffer mutant = {0};
    buffer_append_bytes(&mutant, text, spans[0].start);
    buffer_append_bytes(&mutant, text + spans[1].start, spans[1].end - spans[1].start);
    buffer_append_bytes(&mutant, text + spans[0].end, length - spans[0].end);
    length = mutant.length < capacity ? mutant.length : capacity;
    memcpy(bytes, buffer_text(&mutant), length);
    buffer_release(&mutant);
    return length;
}
