#include "server/lsp/workspace/fingerprint.h"

#include <string.h>

uint64_t fingerprint_number(uint64_t fingerprint, uint64_t number) {
    static const uint64_t GOLDEN_RATIO = 0x9E3779B97F4A7C15;
    uint64_t mixed = ((fingerprint + 1) ^ number) * GOLDEN_RATIO;
    return mixed ^ (mixed >> 32);
}

uint64_t fingerprint_bytes(uint64_t fingerprint, const char *bytes, size_t length) {
    uint64_t word;
    size_t at = 0;
    for (; length - at >= sizeof word; at += sizeof word) {
        memcpy(&word, bytes + at, sizeof word);
        fingerprint = fingerprint_number(fingerprint, word);
    }
    word = 0;
    memcpy(&word, bytes + at, length - at);
    return fingerprint_number(fingerprint_number(fingerprint, word), length);
}

uint64_t fingerprint_text(uint64_t fingerprint, const char *text) {
    return fingerprint_bytes(fingerprint, text, strlen(text));
}
