#include "server/cli/program.h"
#include "server/report/comparison_format.h"
#include "server/report/json_text.h"

static void write_json(const Comparison *comparison, Buffer *out) {
    json_t *json = comparison_encode(comparison);
    json_text_write(json, out);
    buffer_append_byte(out, '\n');
    json_decref(json);
}

static ExitStatus compare(Document *document, const Arguments *arguments) {
    Comparison *comparison = comparison_create(document, true, NULL);
    Page page = {.has_colour = style_suits(stdout)};
    switch (arguments->comparison_format) {
    case COMPARISON_TEXT:
        comparison_write_text(comparison, &page);
        break;
    case COMPARISON_JSON:
        write_json(comparison, &page.text);
        break;
    case COMPARISON_MARKDOWN:
        comparison_write_markdown(comparison, &page.text);
        break;
    }
    program_print(&page.text);
    if (FREES_AT_EXIT) {
        comparison_destroy(comparison);
    }
    return EXIT_FINE;
}

static ExitStatus run_compare(const Arguments *arguments) {
    return program_act(arguments, compare);
}

const Command COMPARE_COMMAND = {
    .name = "compare",
    .summary = "show what each discipline makes of a program",
    .details =
        "Checks a program under each discipline, or an .fw file under each strategy, and\n"
        "runs it in a sandbox wherever it is not rejected. Prints the verdicts, what the\n"
        "runs did, and the bindings whose types differ. Exits with 0 whatever the verdicts.\n",
    .operands = OPERANDS_ONE_PATH,
    .options = OPTIONS_COMMON | OPTIONS_OF_DIALECT | OPTION_COMPARISON_FORMAT,
    .analyses = true,
    .run = run_compare,
};
