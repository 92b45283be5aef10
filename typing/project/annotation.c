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
    {"allowOrPats", EXTENSION_OR_PATTERNS | EXTENSION_BARE_OR_PATTERNS},
    {"allowRecordPunExps", EXTENSION_RECORD_PUNNING},
    {"allowSigWithtype", EXTENSION_SIGNATURE_WITHTYPE},
    {"allowSuccessorML", EXTENSIONS_OF_SUCCESSOR_ML},
    {"allowVectorExps", EXTENSION_VECTORS},
    {"allowVectorExpsAndPats", EXTENSION_VECTORS},
    {"allowVectorPats", EXTENSION_VECTORS},
};

static const struct {
    const char *name;
    Concern concern;
} CONCERNS[] = {
    {"nonexhaustiveMatch", CONCERN_INEXHAUSTIVE + SITE_MATCH},
    {"nonexhaustiveBind", CONCERN_INEXHAUSTIVE + SITE_BINDING},
    {"nonexhaustiveRaise", CONCERN_INEXHAUSTIVE + SITE_HANDLER},
    {"nonexhaustiveExnMatch", CONCERN_MISSING_EXCEPTIONS + SITE_MATCH},
    {"nonexhaustiveExnBind", CONCERN_MISSING_EXCEPTIONS + SITE_BINDING},
    {"nonexhaustiveExnRaise", CONCERN_MISSING_EXCEPTIONS + SITE_HANDLER},
    {"redundantMatch", CONCERN_REDUNDANT + SITE_MATCH},
    {"redundantBind", CONCERN_REDUNDANT + SITE_BINDING},
    {"redundantRaise", CONCERN_REDUNDANT + SITE_HANDLER},
    {"sequenceNonUnit", CONCERN_NON_UNIT_SEQUENCE},
    {"valrecConstr", CONCERN_REBOUND_CONSTRUCTOR},
};

typedef struct Argument {
    const char *word;
    uint8_t value;
} Argument;

/* Each list ends with a NULL word. "default" makes exceptions count as any other missing case. */
static const Argument TRUTHS[] = {{"false", false}, {"true", true}, {0}};
static const Argument REACTIONS[] = {{"ignore", REACT_IGNORE},
                                     {"warn", REACT_WARN},
                                     {"default", REACT_WARN},
                                     {"error", REACT_ERROR},
                                     {0}};
static const Argument RESOLUTIONS[] = {{"strdec", RESOLVE_AS_USUAL},
                                       {"dec", RESOLVE_BY_DECLARATION},
                                       {"topdec", RESOLVE_BY_PHRASE},
                                       {"program", RESOLVE_BY_FILE},
                                       {0}};

/* What follows `word` and the spaces before it, or NULL if `text` starts otherwise. */
static const char *after_word(const char *text, const char *word) {
    text += strspn(text, " \t");
    size_t length = strcspn(text, " \t:");
    return length == strlen(word) && memcmp(text, word, length) == 0 ? text + length : NULL;
}

/* The argument of the annotation if it has that name and one of these; else NULL. */
static const Argument *argument_of(const char *annotation, const char *name,
                                   const Argument *arguments) {
    const char *rest = after_word(annotation, name);
    while (rest && arguments->word && !after_word(rest, arguments->word)) {
        arguments++;
    }
    return rest && arguments->word ? arguments : NULL;
}

static void apply_to_dialect(const char *annotation, Dialect *dialect) {
    const Argument *argument;
    for (size_t i = 0; i < COUNT_OF(PERMISSIONS); i++) {
        if ((argument = argument_of(annotation, PERMISSIONS[i].name, TRUTHS))) {
            dialect->allowed &= ~PERMISSIONS[i].extensions;
            dialect->allowed |= argument->value ? PERMISSIONS[i].extensions : 0;
        }
    }
    for (size_t i = 0; i < COUNT_OF(CONCERNS); i++) {
        if ((argument = argument_of(annotation, CONCERNS[i].name, REACTIONS))) {
            dialect->reactions[CONCERNS[i].concern] = argument->value;
        }
    }
    if ((argument = argument_of(annotation, "resolveScope", RESOLUTIONS))) {
        dialect->resolution = argument->value;
    }
}

void annotation_apply(const char *annotation, Annotations *annotations) {
    const char *colon = strchr(annotation, ':');
    if (colon && !after_word(annotation, "mlton")) {
        return;
    }
    annotation = colon ? colon + 1 : annotation;
    apply_to_dialect(annotation, &annotations->dialect);
    const Argument *warns = argument_of(annotation, "warnUnused", TRUTHS);
    annotations->warns_of_unused = warns ? warns->value : annotations->warns_of_unused;
    annotations->forces_use |= after_word(annotation, "forceUsed") != NULL;

    uint8_t *reactions = annotations->dialect.reactions;
    reactions[CONCERN_UNUSED_LOCAL] = annotations->warns_of_unused ? REACT_WARN : REACT_AS_USUAL;
    reactions[CONCERN_UNUSED_GLOBAL] =
        annotations->forces_use ? REACT_AS_USUAL : reactions[CONCERN_UNUSED_LOCAL];
}
