#include "typing/fomega/print/printer.h"
#include "typing/support/utf8.h"

#include <inttypes.h>
#include <string.h>

/* Appends the character that starts `bytes`, and returns its size. */
static size_t append_character(Buffer *text, const char *bytes, size_t length) {
    static const char ESCAPED[] = "\n\t\r\"\\";
    uint32_t code_point;
    size_t size = utf8_decode(bytes, length, &code_point);
    const char *escaped = *bytes ? strchr(ESCAPED, *bytes) : NULL;
    if (escaped) {
        buffer_format(text, "\\%c", "ntr\"\\"[escaped - ESCAPED]);
    } else if (size == 1 && (code_point < ' ' || code_point > '~')) {
        buffer_format(text, "\\%03u", (unsigned char)*bytes);
    } else {
        buffer_append_bytes(text, bytes, size);
    }
    return size;
}

static void print_string(FwPrinter *printer, const char *bytes, size_t length) {
    Buffer character = {0};
    fw_print_text(printer, "\"");
    for (size_t at = 0; at < length && !printer->layout.is_full;) {
        buffer_truncate(&character, 0);
        at += append_character(&character, bytes + at, length - at);
        fw_print_text(printer, buffer_text(&character));
    }
    fw_print_text(printer, "\"");
    buffer_release(&character);
}

void fw_print_literal(FwPrinter *printer, FwLiteral literal) {
    Buffer digits = {0};
    switch (literal.form) {
    case FW_INTEGER:
        buffer_format(&digits, "%" PRId64, literal.number);
        fw_print_text(printer, buffer_text(&digits));
        break;
    case FW_BOOLEAN:
        fw_print_text(printer, literal.number ? "true" : "false");
        break;
    case FW_STRING:
        print_string(printer, literal.bytes, (size_t)literal.number);
        break;
    case FW_UNIT:
        fw_print_text(printer, "()");
        break;
    }
    buffer_release(&digits);
}
