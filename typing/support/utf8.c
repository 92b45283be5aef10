#include "typing/support/utf8.h"

size_t utf8_decode(const char *text, size_t length, uint32_t *code_point) {
    static const uint32_t SMALLEST[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)text;
    *code_point = bytes[0];
    if (bytes[0] < 0x80) {
        return 1;
    }
    *code_point = UTF8_REPLACEMENT;
    size_t size = 2 + (size_t)(bytes[0] >= 0xE0) + (size_t)(bytes[0] >= 0xF0);
    if (bytes[0] < 0xC0 || bytes[0] > 0xF4 || size > length) {
        return 1;
    }
    uint32_t value = bytes[0] & (0x7FU >> size);
    for (size_t i = 1; i < size; i++) {
        if ((bytes[i] & 0xC0) != 0x80) {
            return 1;
        }
        value = value << 6 | (bytes[i] & 0x3FU);
    }
    if (value < SMALLEST[size] || value > 0x10FFFF || (value >= 0xD800 && value <= 0xDFFF)) {
        return 1;
    }
    *code_point = value;
    return size;
}

void utf8_append(Buffer *buffer, uint32_t code_point) {
    static const unsigned LEADS[] = {0x00, 0xC0, 0xE0, 0xF0};
    unsigned following = (unsigned)(code_point >= 0x80) + (unsigned)(code_point >= 0x800) +
                         (unsigned)(code_point >= 0x10000);
    buffer_append_byte(buffer, (char)(LEADS[following] | code_point >> (6 * following)));
    while (following--) {
        buffer_append_byte(buffer, (char)(0x80 | ((code_point >> (6 * following)) & 0x3F)));
    }
}
