#include "typing/support/encoding.h"

#include "typing/support/utf8.h"

#include <string.h>

static bool starts_with(const char *text, size_t length, const char *mark) {
    return length >= strlen(mark) && !memcmp(text, mark, strlen(mark));
}

size_t encoding_mark_size(const char *text, size_t length) {
    return starts_with(text, length, "\xEF\xBB\xBF") ? 3 : 0;
}

static bool is_utf8(const char *text, size_t length) {
    for (size_t at = 0; at < length;) {
        at += encoding_ascii_prefix(text + at, length - at);
        if (at < length) {
            uint32_t code_point;
            size_t size = utf8_decode(text + at, length - at, &code_point);
            if (size == 1) {
                return false;
            }
            at += size;
        }
    }
    return true;
}

size_t encoding_ascii_prefix(const char *text, size_t length) {
    size_t at = 0;
    for (uint64_t word; length - at >= sizeof word; at += sizeof word) {
        memcpy(&word, text + at, sizeof word);
        if (word & UINT64_C(0x8080808080808080)) {
            break;
        }
    }
    while (at < length && (unsigned char)text[at] < 0x80) {
        at++;
    }
    return at;
}

static uint32_t utf16_unit(const char *bytes, bool is_big_endian) {
    uint32_t first = (unsigned char)bytes[0];
    uint32_t second = (unsigned char)bytes[1];
    return is_big_endian ? first << 8 | second : second << 8 | first;
}

static Buffer decode_utf16(const char *bytes, size_t length, bool is_big_endian) {
    Buffer out = {0};
    for (size_t at = 0; length - at >= 2; at += 2) {
        uint32_t unit = utf16_unit(bytes + at, is_big_endian);
        uint32_t next = length - at >= 4 ? utf16_unit(bytes + at + 2, is_big_endian) : 0;
        if ((unit & 0xFC00) == 0xD800 && (next & 0xFC00) == 0xDC00) {
            utf8_append(&out, 0x10000 + ((unit & 0x3FF) << 10 | (next & 0x3FF)));
            at += 2;
        } else {
            utf8_append(&out, (unit & 0xF800) == 0xD800 ? UTF8_REPLACEMENT : unit);
        }
    }
    if (length % 2) {
        utf8_append(&out, UTF8_REPLACEMENT);
    }
    return out;
}

/* Every kind of file that Prenex reads starts with ASCII, and none with a NUL. */
static bool is_unmarked_utf16(const char *bytes, size_t length) {
    return length >= 4 && !bytes[0] != !bytes[1] && !bytes[0] == !bytes[2] &&
           !bytes[1] == !bytes[3];
}

/* Where Windows-1252 differs from Latin-1. The five unassigned bytes keep their values. */
static const uint16_t FROM_0X80[32] = {
    0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
    0x2039, 0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
    0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178,
};

static Buffer decode_windows_1252(const char *bytes, size_t length) {
    Buffer out = {0};
    for (size_t at = 0; at < length; at++) {
        uint32_t byte = (unsigned char)bytes[at];
        utf8_append(&out, byte >= 0x80 && byte < 0xA0 ? FROM_0X80[byte - 0x80] : byte);
    }
    return out;
}

static void replace(Buffer *text, Buffer decoded) {
    buffer_release(text);
    *text = decoded;
}

static Encoding detect(const char *bytes, size_t length) {
    if (encoding_mark_size(bytes, length)) {
        return (Encoding){CHARSET_UTF8, true};
    }
    if (starts_with(bytes, length, "\xFF\xFE") || starts_with(bytes, length, "\xFE\xFF")) {
        return (Encoding){bytes[0] == '\xFE' ? CHARSET_UTF16_BIG : CHARSET_UTF16_LITTLE, true};
    }
    if (is_unmarked_utf16(bytes, length)) {
        return (Encoding){bytes[0] ? CHARSET_UTF16_LITTLE : CHARSET_UTF16_BIG, false};
    }
    return (Encoding){is_utf8(bytes, length) ? CHARSET_UTF8 : CHARSET_WINDOWS_1252, false};
}

Encoding encoding_decode(Buffer *text) {
    const char *bytes = buffer_text(text);
    size_t length = text->length;
    Encoding encoding = detect(bytes, length);
    if (encoding.charset == CHARSET_WINDOWS_1252) {
        replace(text, decode_windows_1252(bytes, length));
    } else if (encoding.charset != CHARSET_UTF8) {
        size_t mark = encoding.has_mark ? 2 : 0;
        replace(text,
                decode_utf16(bytes + mark, length - mark, encoding.charset == CHARSET_UTF16_BIG));
    } else if (encoding.has_mark) {
        size_t mark = encoding_mark_size(bytes, length);
        memmove(text->bytes, bytes + mark, length - mark);
        buffer_truncate(text, length - mark);
    }
    return encoding;
}

static void append_utf16(Buffer *out, uint32_t code_point, bool is_big_endian) {
    if (code_point > 0xFFFF) {
        append_utf16(out, 0xD800 + ((code_point - 0x10000) >> 10), is_big_endian);
        code_point = 0xDC00 + (code_point & 0x3FF);
    }
    buffer_append_byte(out, (char)(is_big_endian ? code_point >> 8 : code_point));
    buffer_append_byte(out, (char)(is_big_endian ? code_point : code_point >> 8));
}

static bool append_windows_1252(Buffer *out, uint32_t code_point) {
    for (size_t i = 0; i < COUNT_OF(FROM_0X80); i++) {
        if (FROM_0X80[i] == code_point) {
            buffer_append_byte(out, (char)(0x80 + i));
            return true;
        }
    }
    buffer_append_byte(out, (char)code_point);
    return code_point < 0x80 || (code_point >= 0xA0 && code_point <= 0xFF);
}

bool encoding_encode(Encoding encoding, const char *text, size_t length, Buffer *out) {
    enum { MARK = 0xFEFF };
    bool is_big_endian = encoding.charset == CHARSET_UTF16_BIG;
    if (encoding.charset == CHARSET_UTF8) {
        buffer_append(out, encoding.has_mark ? "\xEF\xBB\xBF" : "");
        buffer_append_bytes(out, text, length);
        return true;
    }
    if (encoding.has_mark) {
        append_utf16(out, MARK, is_big_endian);
    }
    bool fits = true;
    for (size_t at = 0; at < length;) {
        uint32_t code_point;
        at += utf8_decode(text + at, length - at, &code_point);
        if (encoding.charset == CHARSET_WINDOWS_1252) {
            fits &= append_windows_1252(out, code_point);
        } else {
            append_utf16(out, code_point, is_big_endian);
        }
    }
    return fits;
}
