#include "server/cli/options.h"

#include "server/cli/complaint.h"

#include <inttypes.h>
#include <limits.h>
#include <string.h>

static bool read_client_process(const char *value, Arguments *arguments) {
    char *end;
    long process = strtol(value, &end, 10);
    if (*end || process <= 0 || process > INT_MAX) {
        complain("`%s` is not a process id", value);
        return false;
    }
    arguments->client_process = (int)process;
    return true;
}

/* Returns 0 after a complaint. */
static uint64_t read_count(const char *value, const char *option, uint64_t most) {
    char *end;
    unsigned long long count = strtoull(value, &end, 10);
    if (*end || *value < '0' || *value > '9' || !count || count > most) {
        complain("`%s` needs a whole number from 1 to %" PRIu64 ", not `%s`", option, most, value);
        return 0;
    }
    return count;
}

static bool read_fuel(const char *value, Arguments *arguments) {
    arguments->fuel = read_count(value, "--fuel", INT64_MAX);
    return arguments->fuel != 0;
}

static bool read_max_heap(const char *value, Arguments *arguments) {
    arguments->max_heap = read_count(value, "--max-heap", INT32_MAX) << 20;
    return arguments->max_heap != 0;
}

const CommandOption OPTIONS[] = {
    {OPTION_REPORT_FORMAT, "--format", "write the report as", "FORMAT", &REPORT_FORMAT_CHOICES,
     NULL},
    {OPTION_COMPARISON_FORMAT, "--format", "write the comparison as", "FORMAT",
     &COMPARISON_FORMAT_CHOICES, NULL},
    {OPTION_DENY_WARNINGS, "--deny-warnings", .help = "exit with 1 if there are warnings"},
    {OPTION_ALL, "--all", .help = "show every diagnostic as text, not just the first 100"},
    {OPTION_FIX, "--fix", .help = "apply the preferred fixes, and report what is left"},
    {OPTION_FUEL, "--fuel", "stop after this many steps", "N", NULL, read_fuel},
    {OPTION_MAX_HEAP, "--max-heap", "stop if more megabytes than this are in use", "MB", NULL,
     read_max_heap},
    {OPTION_NO_CHECK, "--no-check", .help = "run the program even if it has errors"},
    {OPTION_STATS, "--stats", .help = "print steps, deepest continuation and peak heap"},
    {OPTION_ONLY, "--only", "print only these steps", "KIND", &STEP_CHOICES, NULL},
    {OPTION_OPTIMIZE, "--optimize", .help = "leave out administrative redexes"},
    {OPTION_STDIO, "--stdio", .help = "use standard input and output (the default)"},
    {OPTION_CLIENT_PROCESS, "--clientProcessId", "exit when this process does", "ID", NULL,
     read_client_process},
    {OPTION_STRICT, "--strict", .help = "treat extensions to SML '97 as errors"},
    {OPTION_COMPILER, "--compiler", "allow the additions and liberties of", "NAME",
     &COMPILER_CHOICES, NULL},
    {OPTION_DISCIPLINE, "--discipline", "for SML, whatever a pragma or prenex.json says", "NAME",
     &DISCIPLINE_CHOICES, NULL},
    {OPTION_STRATEGY, "--strategy", "for F-omega, whatever a pragma says", "NAME",
     &STRATEGY_CHOICES, NULL},
    {OPTION_HELP, "--help", .help = "show this help"},
    {0},
};

const CommandOption *options_find(const Command *command, const char *word) {
    unsigned accepted = command->options | OPTIONS_COMMON;
    const char *name = strcmp(word, "-h") ? word : "--help";
    size_t length = strcspn(name, "=");
    for (const CommandOption *option = OPTIONS; option->name; option++) {
        if ((accepted & option->bit) && strlen(option->name) == length &&
            !strncmp(option->name, name, length)) {
            return option;
        }
    }
    return NULL;
}

/* Reads the option `word`, which `next` follows unless it is NULL. Returns the number of words
 * used, or 0 after a complaint. */
static int read_option(const Command *command, const char *word, const char *next,
                       Arguments *arguments) {
    const CommandOption *option = options_find(command, word);
    if (!option) {
        complain("`%s` has no option `%s`; see `prenex %s --help`", command->name, word,
                 command->name);
        return 0;
    }
    arguments->given |= option->bit;
    const char *equals = strchr(word, '=');
    if (!option->value_name) {
        if (equals) {
            complain("`%s` takes no value", option->name);
        }
        return equals ? 0 : 1;
    }
    if (!equals && !next) {
        complain("`%s` needs a value", option->name);
        return 0;
    }
    const char *value = equals ? equals + 1 : next;
    if (option->choices ? !choices_read(option->choices, value, arguments)
                        : !option->read_value(value, arguments)) {
        return 0;
    }
    return equals ? 1 : 2;
}

/* What is wrong with this many operands, or NULL. */
static const char *judge_count(Operands operands, size_t count) {
    switch (operands) {
    case OPERANDS_NONE:
        return count ? "takes no paths" : NULL;
    case OPERANDS_CODE:
        return count > 1 ? "takes only one code" : NULL;
    case OPERANDS_PATHS:
    case OPERANDS_WORDS:
        return NULL;
    default:
        if (count > 1 && operands == OPERANDS_ONE_PATH) {
            return "takes only one path";
        }
        return count ? NULL : "needs a path, or `-` for standard input";
    }
}

static bool check_operands(const Command *command, size_t count) {
    const char *fault = judge_count(command->operands, count);
    if (fault) {
        complain("`%s` %s; see `prenex %s --help`", command->name, fault, command->name);
    }
    return !fault;
}

bool options_parse(const Command *command, int count, char **words, Arguments *arguments) {
    *arguments = (Arguments){.report_format = &REPORT_TEXT};
    bool only_operands_follow = false;
    for (int i = 0, used = 1; i < count; i += used) {
        const char *word = words[i];
        used = 1;
        if (only_operands_follow || word[0] != '-' || !word[1]) {
            VECTOR_PUSH(&arguments->operands, word);
        } else if (!strcmp(word, "--")) {
            only_operands_follow = true;
        } else {
            used = read_option(command, word, i + 1 < count ? words[i + 1] : NULL, arguments);
        }
        if (!used) {
            return false;
        }
    }
    arguments->analysis.strict = arguments->given & OPTION_STRICT;
    return (arguments->given & OPTION_HELP) || check_operands(command, arguments->operands.count);
}
