#include "server/cli/complaint.h"
#include "server/cli/program.h"
#include "server/report/explanation.h"
#include "server/report/prose.h"
#include "typing/support/spelling.h"

#include <string.h>

enum { CODE_WIDTH = 24 };

static void list_codes(Page *page) {
    for (DiagnosticCode code = 0; code < CODE_COUNT; code++) {
        Explanation explanation = explanation_of(code);
        const char *name = diagnostic_code_name(code);
        for (const char *rest = explanation.summary; rest; name = "") {
            style_format(page, STYLE_STRONG, "%-*s", CODE_WIDTH, name);
            rest = prose_take_line(&page->text, rest, PROSE_WIDTH - CODE_WIDTH);
            buffer_append_byte(&page->text, '\n');
        }
        explanation_release(&explanation);
    }
}

/* Fenced blocks are indented instead. */
static void write_markdown(Page *page, const char *text) {
    bool is_code = false;
    for (size_t length; *text; text += length + (text[length] == '\n')) {
        length = strcspn(text, "\n");
        if (!strncmp(text, "```", 3)) {
            is_code = !is_code;
            continue;
        }
        style_format(page, is_code ? STYLE_INFO : STYLE_PLAIN, "%s%.*s",
                     is_code && length ? "    " : "", (int)length, text);
        buffer_append_byte(&page->text, '\n');
    }
}

static void explain(Page *page, DiagnosticCode code) {
    Explanation explanation = explanation_of(code);
    style_format(page, STYLE_STRONG, "%s", diagnostic_code_name(code));
    buffer_append(&page->text, "\n\n");
    write_markdown(page, explanation.text);
    explanation_release(&explanation);
}

static void complain_of_unknown(const char *name) {
    Names names = {0};
    Spelling spelling = spelling_start(names_intern_text(&names, name));
    for (DiagnosticCode code = 0; code < CODE_COUNT; code++) {
        spelling_consider(&spelling, names_intern_text(&names, diagnostic_code_name(code)));
    }
    if (spelling.best) {
        complain("unknown code `%s`; did you mean `%s`?", name, spelling.best->text);
    } else {
        complain("unknown code `%s`; `prenex explain` lists them", name);
    }
    names_release(&names);
}

/* CODE_COUNT for an unknown name. */
static DiagnosticCode code_named(const char *name) {
    DiagnosticCode code = 0;
    while (code < CODE_COUNT && strcmp(diagnostic_code_name(code), name) != 0) {
        code++;
    }
    return code;
}

static ExitStatus run_explain(const Arguments *arguments) {
    const char *name = arguments->operands.count ? arguments->operands.items[0] : NULL;
    Page page = {.has_colour = style_suits(stdout)};
    if (!name) {
        list_codes(&page);
    } else if (code_named(name) < CODE_COUNT) {
        explain(&page, code_named(name));
    } else {
        complain_of_unknown(name);
        return EXIT_TROUBLE;
    }
    program_print(&page.text);
    return EXIT_FINE;
}

const Command EXPLAIN_COMMAND = {
    .name = "explain",
    .summary = "explain a diagnostic's code",
    .details = "Explains a code such as `type-mismatch`, with an example and its fix. Without a\n"
               "code, lists them all.\n",
    .operands = OPERANDS_CODE,
    .options = OPTION_HELP,
    .run = run_explain,
};
