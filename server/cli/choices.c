#include "server/cli/choices.h"

#include "server/cli/complaint.h"

#include <string.h>

static OptionValue discipline_choice(size_t index) {
    const Discipline *discipline = index < discipline_count() ? discipline_at(index) : NULL;
    return discipline ? (OptionValue){discipline->name, discipline->summary} : (OptionValue){0};
}

static void choose_discipline(Arguments *arguments, size_t index) {
    arguments->analysis.forced = discipline_at(index);
}

static OptionValue strategy_choice(size_t index) {
    const Strategy *strategy = index < strategy_count() ? strategy_at(index) : NULL;
    return strategy ? (OptionValue){strategy->name, strategy->summary} : (OptionValue){0};
}

static void choose_strategy(Arguments *arguments, size_t index) {
    arguments->analysis.forced_strategy = strategy_at(index);
}

static OptionValue compiler_choice(size_t index) {
    const Compiler *compiler = compiler_at(index);
    return compiler ? (OptionValue){compiler->name, compiler->summary} : (OptionValue){0};
}

static void choose_compiler(Arguments *arguments, size_t index) {
    arguments->analysis.compiler = compiler_at(index);
}

static const struct {
    OptionValue choice;
    const ReportFormat *format;
} REPORT_FORMATS[] = {
    {{"text", "with excerpts of the source (the default)"}, &REPORT_TEXT},
    {{"json", "for programs"}, &REPORT_JSON},
    {{"sarif", "a SARIF 2.1.0 log"}, &REPORT_SARIF},
    {{"github", "annotations for GitHub Actions"}, &REPORT_GITHUB},
    {{0}, NULL},
};

static OptionValue report_format_choice(size_t index) {
    return REPORT_FORMATS[index].choice;
}

static void choose_report_format(Arguments *arguments, size_t index) {
    arguments->report_format = REPORT_FORMATS[index].format;
}

static OptionValue comparison_format_choice(size_t index) {
    static const OptionValue FORMATS[] = {
        [COMPARISON_TEXT] = {"text", "tables for a terminal (the default)"},
        [COMPARISON_JSON] = {"json", "for programs"},
        [COMPARISON_MARKDOWN] = {"markdown", "tables for a document"},
        {0},
    };
    return FORMATS[index];
}

static void choose_comparison_format(Arguments *arguments, size_t index) {
    arguments->comparison_format = (ComparisonFormat)index;
}

static OptionValue step_choice(size_t index) {
    return index ? (OptionValue){0} : (OptionValue){"control", "captures, jumps and prompts"};
}

const Choices DISCIPLINE_CHOICES = {"discipline", discipline_choice, choose_discipline};
const Choices STRATEGY_CHOICES = {"strategy", strategy_choice, choose_strategy};
const Choices COMPILER_CHOICES = {"compiler", compiler_choice, choose_compiler};
const Choices REPORT_FORMAT_CHOICES = {"format", report_format_choice, choose_report_format};
const Choices COMPARISON_FORMAT_CHOICES = {"format", comparison_format_choice,
                                           choose_comparison_format};
const Choices STEP_CHOICES = {"kind of step", step_choice, NULL};

static void complain_of_unknown(const Choices *choices, const char *name) {
    Buffer list = {0};
    for (size_t i = 0; choices->at(i).name; i++) {
        const char *separator = choices->at(i + 1).name ? ", " : " or ";
        buffer_format(&list, "%s%s", i ? separator : "", choices->at(i).name);
    }
    complain("unknown %s `%s`; choose %s", choices->noun, name, buffer_text(&list));
    buffer_release(&list);
}

bool choices_read(const Choices *choices, const char *name, Arguments *arguments) {
    size_t index = 0;
    while (choices->at(index).name && strcmp(choices->at(index).name, name) != 0) {
        index++;
    }
    if (!choices->at(index).name) {
        complain_of_unknown(choices, name);
        return false;
    }
    if (choices->choose) {
        choices->choose(arguments, index);
    }
    return true;
}
