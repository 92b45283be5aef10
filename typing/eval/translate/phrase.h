/* Translates the parts of a phrase so that a trace can show it half evaluated. Each operand is then
 * kept in a variable, and is evaluated inside a Layer that says where it stands. When there is no
 * trace to make, all this comes down to translate_expression. Owns no memory. */
#pragma once

#include "typing/eval/translate/translator.h"

typedef struct Phrase {
    Block block;
    Span span;
    const char *prefix;
    const char *suffix;
    Precedence precedence;
    const Evaluated *evaluated;
} Phrase;

/* Whether the text being translated is traced. The library never is. */
bool is_traced(const Translator *translator);

/* Puts what is translated next in the hole. The caller restores the setting that it returns. */
Setting phrase_enter(Translator *translator, const Phrase *phrase, Span hole, Precedence needed);

/* A part whose value the phrase does not go on to show. */
Term *phrase_part(Translator *translator, const Phrase *phrase, const Expression *part,
                  Precedence needed);
Term *phrase_operand(Translator *translator, Phrase *phrase, const Expression *operand,
                     Precedence needed);

/* A tuple or record that is written out, whose fields are operands of this phrase. */
Term *phrase_record(Translator *translator, Phrase *phrase, const Row *row, Precedence needed);

/* Keeps a value where a trace can read it, and gives a term for it. */
Term *phrase_keep(Translator *translator, Phrase *phrase, Term *value, Evaluated **kept);

/* Shows that the part raised this exception. */
void phrase_raised(Translator *translator, Phrase *phrase, const Expression *part,
                   Variable *exception);

/* Reports that the phrase is now a redex. See Redex for the arguments. */
void phrase_step(Translator *translator, Phrase *phrase, const char *rule,
                 const Evaluated *function);

/* With its brackets, if it has any. */
Span outer_span(const Translator *translator, const Expression *expression);
