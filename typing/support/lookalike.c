#include "typing/support/lookalike.h"

#include "typing/support/memory.h"

static const Lookalike LOOKALIKES[] = {
    {0x00A0, "a no-break space", "an ordinary space", " "},
    {0x2002, "an en space", "an ordinary space", " "},
    {0x2003, "an em space", "an ordinary space", " "},
    {0x2009, "a thin space", "an ordinary space", " "},
    {0x202F, "a narrow no-break space", "an ordinary space", " "},
    {0x3000, "an ideographic space", "an ordinary space", " "},
    {0x200B, "a zero-width space", "nothing", ""},
    {0x00AD, "a soft hyphen", "nothing", ""},
    {0xFEFF, "a byte-order mark", "nothing", ""},
    {0x2018, "a curly quote", "`'`", "'"},
    {0x2019, "a curly quote", "`'`", "'"},
    {0x201C, "a curly quote", "`\"`", "\""},
    {0x201D, "a curly quote", "`\"`", "\""},
    {0x201E, "a curly quote", "`\"`", "\""},
    {0x2013, "an en dash", "`-`", "-"},
    {0x2014, "an em dash", "`-`", "-"},
    {0x2212, "a minus sign", "`-`", "-"},
    {0x2217, "an asterisk operator", "`*`", "*"},
    {0x00D7, "a multiplication sign", "`*`", "*"},
    {0x02DC, "a small tilde", "`~`", "~"},
    {0x223C, "a tilde operator", "`~`", "~"},
    {0x02C6, "a circumflex accent", "`^`", "^"},
    {0x2192, "an arrow", "`->`", "->"},
    {0x21D2, "a double arrow", "`=>`", "=>"},
    {0x2264, "a less-or-equal sign", "`<=`", "<="},
    {0x2265, "a greater-or-equal sign", "`>=`", ">="},
    {0x2260, "a not-equal sign", "`<>`", "<>"},
    {0x2026, "an ellipsis", "`...`", "..."},
    {0xFB01, "a ligature", "`fi`", "fi"},
    {0xFB02, "a ligature", "`fl`", "fl"},
};

const Lookalike *lookalike_find(uint32_t code_point) {
    for (size_t i = 0; i < COUNT_OF(LOOKALIKES); i++) {
        if (LOOKALIKES[i].code_point == code_point) {
            return &LOOKALIKES[i];
        }
    }
    return NULL;
}
