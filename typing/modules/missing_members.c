#include "typing/modules/missing_members.h"

#include "typing/core/describe.h"
#include "typing/syntax/lexer.h"

#include <string.h>

enum { MOST_LINES = 2000 };

typedef struct StubWriter {
    Checker *checker;
    Describer describer;
    Fixities standard;
    const char *margin; /* What starts a line at the structure's own depth. */
} StubWriter;

static void begin_line(StubWriter *writer, size_t depth) {
    buffer_append(writer->describer.out, writer->margin);
    buffer_append_repeated(writer->describer.out, ' ', 2 * depth);
    writer->describer.lines_left--;
}

static void write_value(StubWriter *writer, const Binding *value) {
    Type *scheme = type_head(&writer->checker->types, value->scheme);
    bool needs_op =
        name_is_symbolic(value->name) || fixity_of(&writer->standard, value->name).associativity;
    const char *op = needs_op ? "op " : "";
    if (scheme->kind == TYPE_FUNCTION) {
        buffer_format(writer->describer.out, "fun %s%s _ = raise Fail \"TODO\"", op,
                      value->name->text);
    } else {
        /* No expression is polymorphic without being a value, so that one is left as a hole. */
        buffer_format(writer->describer.out, "val %s%s = %s", op, value->name->text,
                      scheme->level == LEVEL_GENERIC ? "_" : "raise Fail \"TODO\"");
    }
}

static void write_member(StubWriter *writer, const Binding *member, size_t depth) {
    Describer *describer = &writer->describer;
    if (!describer->lines_left ||
        (member->space == SPACE_VALUE && member->status == STATUS_CONSTRUCTOR)) {
        return;
    }
    begin_line(writer, depth);
    if (member->space == SPACE_STRUCTURE) {
        buffer_format(describer->out, "structure %s = struct", member->name->text);
        const ModulePath *outer = describer->viewpoint;
        describer->viewpoint = &(ModulePath){outer, member->name};
        for (uint32_t i = 0; i < member->structure->count; i++) {
            write_member(writer, member->structure->bindings[i], depth + 1);
        }
        describer->viewpoint = outer;
        describer->lines_left++;
        begin_line(writer, depth);
        buffer_append(describer->out, "end");
    } else if (member->space == SPACE_VALUE && member->status == STATUS_VARIABLE) {
        write_value(writer, member);
    } else if (member->space == SPACE_TYPE && !member->constructor_count &&
               !member->type_name->definition) {
        TypePrinter printer = checker_printer(writer->checker);
        buffer_append(describer->out, "type ");
        type_printer_write_parameters(&printer, describer->out, member->type_name);
        buffer_format(describer->out, "%s = unit", member->name->text);
        type_printer_release(&printer);
    } else {
        describe_binding(describer, member);
    }
}

void offer_missing_members(Checker *checker, Diagnostic *error, Span body,
                           const Binding *const *specifications, size_t count) {
    const char *text = checker->state.item->item->anchor.source->text;
    uint32_t end = location_span(checker_locate(checker, body)).end;
    uint32_t closer = end - (text[end - 1] == ')' ? 1 : (uint32_t)strlen("end"));
    uint32_t place = closer;
    while (text[place - 1] == ' ' || text[place - 1] == '\t') {
        place--;
    }
    bool has_own_line = text[place - 1] == '\n';
    place -= has_own_line + (has_own_line && text[place - 2] == '\r');
    Buffer members = {0};
    StubWriter writer = {
        checker,
        {checker->types.names, checker->options.discipline->has_imperative_variables, NULL,
         MOST_LINES, &members, NULL},
        fixities_initial(checker->types.names),
        has_own_line ? checker_format(checker, "%.*s", (int)(closer - place), text + place) : " ",
    };
    for (size_t i = 0; i < count; i++) {
        write_member(&writer, specifications[i], has_own_line);
    }
    place -= end - body.end;
    diagnostic_fix(error, "Add the missing members");
    diagnostic_edit(error, checker_locate(checker, (Span){place, place}), "%s",
                    buffer_text(&members));
    buffer_release(&members);
    fixities_release(&writer.standard);
}
