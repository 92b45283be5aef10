#include "typing/project/annotation.h"

#include "typing/support/spelling.h"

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

/* Mistakes */

typedef struct AnnotationForm {
    const char *name;
    const Argument *arguments;
} AnnotationForm;

/* Each annotation that takes an argument; a zeroed one just past the last. */
static AnnotationForm form_at(size_t index) {
    static const AnnotationForm OTHERS[] = {
        {"resolveScope", RESOLUTIONS}, {"warnUnused", TRUTHS}, {0}};
    if (index < COUNT_OF(PERMISSIONS)) {
        return (AnnotationForm){PERMISSIONS[index].name, TRUTHS};
    }
    index -= COUNT_OF(PERMISSIONS);
    return index < COUNT_OF(CONCERNS) ? (AnnotationForm){CONCERNS[index].name, REACTIONS}
                                      : OTHERS[index - COUNT_OF(CONCERNS)];
}

static void describe_arguments(AnnotationForm form, Buffer *out) {
    buffer_format(out, "`%s` takes ", form.name);
    for (const Argument *each = form.arguments; each->word; each++) {
        buffer_format(out, "%s`%s`",
                      each == form.arguments ? ""
                      : each[1].word         ? ", "
                                             : " or ",
                      each->word);
    }
}

/* Any other unknown name may be some compiler's own. */
void annotation_describe_mistake(const char *annotation, Names *names, Buffer *out) {
    const char *rest = after_word(annotation, "mlton");
    annotation = rest && *rest == ':' ? rest + 1 : annotation;
    annotation += strspn(annotation, " \t");
    const Name *name = names_intern(names, annotation, strcspn(annotation, " \t"));
    Spelling spelling = spelling_start_strictly(name);
    for (size_t i = 0; form_at(i).name; i++) {
        AnnotationForm form = form_at(i);
        if (!strcmp(form.name, name->text)) {
            if (!argument_of(annotation, form.name, form.arguments)) {
                describe_arguments(form, out);
            }
            return;
        }
        spelling_consider(&spelling, names_intern_text(names, form.name));
    }
    if (spelling.best) {
        buffer_format(out, "did you mean `%s`?", spelling.best->text);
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
