#include "server/report/display.h"

#include "typing/support/utf8.h"

#include <stdbool.h>
#include <stdio.h>
#include <string.h>

enum { TAB_WIDTH = 8 };

typedef struct Interval {
    uint32_t first;
    uint32_t last;
} Interval;

/* These steer the terminal, reorder the line, or would leave nothing to point at. */
static const Interval HIDDEN[] = {
    {0x0000, 0x001F}, {0x007F, 0x009F}, {0x00AD, 0x00AD}, {0x061C, 0x061C},   {0x200B, 0x200F},
    {0x2028, 0x202E}, {0x2060, 0x206F}, {0xFEFF, 0xFEFF}, {0xE0000, 0xE007F},
};

/* The common combining marks and variation selectors. */
static const Interval COMBINING[] = {
    {0x0300, 0x036F}, {0x0483, 0x0489}, {0x0591, 0x05BD}, {0x064B, 0x065F},
    {0x1160, 0x11FF}, {0x1AB0, 0x1AFF}, {0x1DC0, 0x1DFF}, {0x20D0, 0x20FF},
    {0x3099, 0x309A}, {0xFE00, 0xFE0F}, {0xFE20, 0xFE2F},
};

/* The East Asian scripts, and emoji. */
static const Interval WIDE[] = {
    {0x1100, 0x115F},   {0x2614, 0x2615},   {0x2705, 0x2705},   {0x2728, 0x2728},
    {0x274C, 0x274C},   {0x2753, 0x2755},   {0x2B50, 0x2B50},   {0x2E80, 0x303E},
    {0x3041, 0xA4CF},   {0xAC00, 0xD7A3},   {0xF900, 0xFAFF},   {0xFE30, 0xFE6F},
    {0xFF01, 0xFF60},   {0xFFE0, 0xFFE6},   {0x1F300, 0x1F64F}, {0x1F680, 0x1F6FF},
    {0x1F7E0, 0x1F7F0}, {0x1F90C, 0x1F9FF}, {0x1FA70, 0x1FAFF}, {0x20000, 0x3FFFD},
};

static bool is_among(uint32_t code_point, const Interval *intervals, size_t count) {
    for (size_t i = 0; i < count && intervals[i].first <= code_point; i++) {
        if (code_point <= intervals[i].last) {
            return true;
        }
    }
    return false;
}

static size_t width_of(uint32_t code_point) {
    if (is_among(code_point, COMBINING, COUNT_OF(COMBINING))) {
        return 0;
    }
    return is_among(code_point, WIDE, COUNT_OF(WIDE)) ? 2 : 1;
}

size_t display_append(Buffer *out, size_t column, const char *text, size_t length) {
    for (size_t at = 0, size; at < length; at += size) {
        uint32_t code_point;
        size = utf8_decode(text + at, length - at, &code_point);
        char stand_in[16];
        int spelled = 0;
        if (code_point == '\t') {
            int gap = TAB_WIDTH - (int)(column % TAB_WIDTH);
            spelled = snprintf(stand_in, sizeof stand_in, "%*s", gap, "");
        } else if (code_point == UTF8_REPLACEMENT && size == 1) {
            spelled = snprintf(stand_in, sizeof stand_in, "<%02X>", (unsigned char)text[at]);
        } else if (is_among(code_point, HIDDEN, COUNT_OF(HIDDEN))) {
            spelled = snprintf(stand_in, sizeof stand_in, "<U+%04X>", (unsigned)code_point);
        }
        if (out) {
            buffer_append_bytes(out, spelled ? stand_in : text + at,
                                spelled ? (size_t)spelled : size);
        }
        column += spelled ? (size_t)spelled : width_of(code_point);
    }
    return column;
}

void display_append_text(Buffer *out, const char *text) {
    (void)display_append(out, 0, text, strlen(text));
}
