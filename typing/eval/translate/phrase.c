#include "typing/eval/translate/phrase.h"

#include <ctype.h>

bool is_traced(const Translator *translator) {
    return translator->options.for_tracing && translator->origin.file;
}

Span outer_span(const Translator *translator, const Expression *expression) {
    Span span = expression->span;
    if (!expression->is_parenthesized || !translator->origin.file) {
        return span;
    }
    const char *text = translator->origin.file->source->text + translator->origin.offset;
    while (span.start && isspace((unsigned char)text[span.start - 1])) {
        span.start--;
    }
    while (isspace((unsigned char)text[span.end])) {
        span.end++;
    }
    return span.start && text[span.start - 1] == '(' && text[span.end] == ')'
               ? (Span){span.start - 1, span.end + 1}
               : expression->span;
}

static Layer layer_of(const Translator *translator, const Phrase *phrase) {
    return (Layer){translator->setting.layer,
                   translator_locate(translator, phrase->span),
                   phrase->prefix,
                   phrase->suffix,
                   phrase->evaluated,
                   .precedence = phrase->precedence};
}

Setting phrase_enter(Translator *translator, const Phrase *phrase, Span hole, Precedence needed) {
    Setting outer = translator->setting;
    if (is_traced(translator)) {
        Layer layer = layer_of(translator, phrase);
        layer.hole = translator_locate(translator, hole).span;
        layer.needed = needed;
        translator->setting.layer =
            arena_copy(&translator->executable->arena, &layer, sizeof layer);
    }
    return outer;
}

Term *phrase_part(Translator *translator, const Phrase *phrase, const Expression *part,
                  Precedence needed) {
    Setting outer = phrase_enter(translator, phrase, outer_span(translator, part), needed);
    Term *term = translate_expression(translator, part);
    translator->setting = outer;
    return term;
}

Term *phrase_keep(Translator *translator, Phrase *phrase, Term *value, Evaluated **kept) {
    Variable *variable = block_bind(translator, &phrase->block, value);
    *kept = variable->traced = ARENA_NEW(&translator->executable->arena, Evaluated);
    return term_variable(translator, variable);
}

static Term *keep_part(Translator *translator, Phrase *phrase, const Expression *part, Term *value,
                       Evaluated role) {
    Evaluated *kept;
    Term *term = phrase_keep(translator, phrase, value, &kept);
    *kept = role;
    kept->earlier = phrase->evaluated;
    kept->span = translator_locate(translator, outer_span(translator, part)).span;
    phrase->evaluated = kept;
    return term;
}

Term *phrase_operand(Translator *translator, Phrase *phrase, const Expression *operand,
                     Precedence needed) {
    Term *term = phrase_part(translator, phrase, operand, needed);
    return is_traced(translator)
               ? keep_part(translator, phrase, operand, term, (Evaluated){.needed = needed})
               : term;
}

void phrase_raised(Translator *translator, Phrase *phrase, const Expression *part,
                   Variable *exception) {
    if (is_traced(translator)) {
        keep_part(translator, phrase, part, term_variable(translator, exception),
                  (Evaluated){.is_raised = true});
    }
}

/* Fields are evaluated as written, so those of a record that is out of order wait in variables. */
Term *phrase_record(Translator *translator, Phrase *phrase, const Row *row, Precedence needed) {
    if (!row->count) {
        return term_constant(translator, value_unit());
    }
    Arrangement arrangement = arrange_row(translator, row);
    Term **fields = ARENA_ARRAY(&translator->arena, Term *, row->count);
    Block waiting = {0};
    const uint32_t *position = arrangement.positions;
    for (const Field *field = row->fields; field; field = field->next) {
        Term *value = phrase_operand(translator, phrase, field->expression, needed);
        fields[*position++] =
            arrangement.is_in_order
                ? value
                : term_variable(translator, block_bind(translator, &waiting, value));
    }
    return block_finish(waiting, term_make(translator, arrangement.header, row->count, fields));
}

void phrase_step(Translator *translator, Phrase *phrase, const char *rule,
                 const Evaluated *function) {
    if (is_traced(translator)) {
        Redex redex = {rule, function, layer_of(translator, phrase)};
        Term *step = term_operation(translator, OP_TRACE, 0, NULL);
        step->operation.k.redex = arena_copy(&translator->executable->arena, &redex, sizeof redex);
        block_do(translator, &phrase->block, step);
    }
}
