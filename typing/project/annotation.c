#include "typing/project/annotation.h"

#include <string.h>

enum { EXTENDED_CONSTANTS = EXTENSION_NUMBER_FORMS | EXTENSION_UNICODE_STRINGS };

static const struct {
    const char *name;
    unsigned extensions;
} PERMISSIONS[] = {
    {"allowDoDecls", EXTENSION_DO_DECLARATIONS},
    {"allowExtendedConsts", EXTENDED_CONSTANTS},
    {"allowExtendedNumConsts", EXTENSION_NUMBER_FORMS},
    {"allowExtendedTextConsts", EXTENSION_UNICODE_STRINGS},
    {"allowFFI", EXTENSION_FOREIGN_FUNCTIONS},
    {"allowLineComments", EXTENSION_LINE_COMMENTS},
    {"allowOptBar", EXTENSION_LEADING_BAR},
    {"allowOptSemicolon", EXTENSION_TRAILING_SEMICOLON},
    {"allowOrPats", EXTENSION_OR_PATTERNS},
    {"allowRecordPunExps", EXTENSION_RECORD_PUNNING},
    {"allowSigWithtype", EXTENSION_SIGNATURE_WITHTYPE},
    {"allowSuccessorML", EXTENSIONS_OF_SUCCESSOR_ML},
    {"allowVectorExps", EXTENSION_VECTORS},
    {"allowVectorExpsAndPats", EXTENSION_VECTORS},
    {"allowVectorPats", EXTENSION_VECTORS},
};

/* What follows `word` and the spaces around it, or NULL if `text` starts otherwise. */
static const char *after_word(const char *text, const char *word) {
    text += strspn(text, " \t");
    size_t length = strcspn(text, " \t");
    return length == strlen(word) && memcmp(text, word, length) == 0 ? text + length : NULL;
}

static bool says(const char *annotation, const char *name, const char *argument) {
    const char *rest = after_word(annotation, name);
    return rest && after_word(rest, argument);
}

static void set_hiding(const char *annotation, const char *name, bool *hides) {
    if (after_word(annotation, name)) {
        *hides = says(annotation, name, "ignore");
    }
}

void annotation_apply(const char *annotation, Member *settings) {
    for (size_t i = 0; i < COUNT_OF(PERMISSIONS); i++) {
        if (says(annotation, PERMISSIONS[i].name, "true")) {
            settings->extensions |= PERMISSIONS[i].extensions;
        } else if (says(annotation, PERMISSIONS[i].name, "false")) {
            settings->extensions &= ~PERMISSIONS[i].extensions;
        }
    }
    set_hiding(annotation, "nonexhaustiveMatch", &settings->hides_inexhaustive);
    set_hiding(annotation, "redundantMatch", &settings->hides_redundant);
}
