#include "server/cli/options.h"

#include "server/cli/complaint.h"
#include "server/report/wording.h"

#include <inttypes.h>
#include <limits.h>
#include <string.h>

typedef struct Option {
    OptionSet bit;
    const char *name;
    const char *help;
    /* For an option with a value: what help calls it, and a function that complains if it is bad.
     */
    const char *value_name;
    bool (*read_value)(const char *value, Arguments *arguments);
} Option;

static bool read_discipline(const char *value, Arguments *arguments) {
    arguments->analysis.forced = discipline_named(value);
    if (!arguments->analysis.forced) {
        char *reason = wording_unknown_discipline(value);
        complain("%s", reason);
        free(reason);
    }
    return arguments->analysis.forced != NULL;
}

static bool read_format(const char *value, Arguments *arguments) {
    arguments->format = report_format_named(value);
    if (!arguments->format) {
        complain("unknown format `%s`; choose text, json, sarif or github", value);
    }
    return arguments->format != NULL;
}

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

static bool read_only(const char *value, Arguments *arguments) {
    (void)arguments;
    if (strcmp(value, "control") != 0) {
        complain("`--only` takes `control`, not `%s`", value);
        return false;
    }
    return true;
}

static const Option OPTIONS[] = {
    {OPTION_DISCIPLINE, "--discipline", "use this typing discipline, whatever a pragma says",
     "NAME", read_discipline},
    {OPTION_STRICT, "--strict", "treat extensions to SML '97 as errors", NULL, NULL},
    {OPTION_FORMAT, "--format", "text (the default), json, sarif or github", "FORMAT", read_format},
    {OPTION_DENY_WARNINGS, "--deny-warnings", "exit with 1 if there are warnings", NULL, NULL},
    {OPTION_STDIO, "--stdio", "use standard input and output (the default)", NULL, NULL},
    {OPTION_CLIENT_PROCESS, "--clientProcessId", "exit when this process does", "ID",
     read_client_process},
    {OPTION_FUEL, "--fuel", "stop after this many steps", "N", read_fuel},
    {OPTION_MAX_HEAP, "--max-heap", "stop if more megabytes than this are in use", "MB",
     read_max_heap},
    {OPTION_NO_CHECK, "--no-check", "run the program even if it has errors", NULL, NULL},
    {OPTION_STATS, "--stats", "print steps, deepest continuation and peak heap", NULL, NULL},
    {OPTION_ONLY, "--only", "keep only captures, jumps and prompts", "control", read_only},
    {OPTION_HELP, "--help", "show this help", NULL, NULL},
};

static const Option *find_option(const Command *command, const char *word) {
    const char *name = strcmp(word, "-h") ? word : "--help";
    size_t length = strcspn(name, "=");
    for (const Option *option = OPTIONS; option < OPTIONS + COUNT_OF(OPTIONS); option++) {
        if ((command->options & option->bit) && strlen(option->name) == length &&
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
    const Option *option = find_option(command, word);
    if (!option) {
        complain("`%s` has no option `%s`; see `prenex %s --help`", command->name, word,
                 command->name);
        return 0;
    }
    arguments->given |= option->bit;
    const char *equals = strchr(word, '=');
    if (!option->read_value) {
        if (equals) {
            complain("`%s` takes no value", option->name);
        }
        return equals ? 0 : 1;
    }
    if (!equals && !next) {
        complain("`%s` needs a value", option->name);
        return 0;
    }
    if (!option->read_value(equals ? equals + 1 : next, arguments)) {
        return 0;
    }
    return equals ? 1 : 2;
}

static bool check_operands(const Command *command, size_t count) {
    const char *fault = NULL;
    if (command->operands == OPERANDS_NONE) {
        fault = count ? "takes no paths" : NULL;
    } else if (count == 0) {
        fault = "needs a path, or `-` for standard input";
    } else if (count > 1 && command->operands == OPERANDS_ONE_PATH) {
        fault = "takes only one path";
    }
    if (fault) {
        complain("`%s` %s; see `prenex %s --help`", command->name, fault, command->name);
    }
    return !fault;
}

bool options_parse(const Command *command, int count, char **words, Arguments *arguments) {
    *arguments = (Arguments){.format = &REPORT_TEXT};
    bool only_paths_follow = false;
    for (int i = 0, used = 1; i < count; i += used) {
        const char *word = words[i];
        used = 1;
        if (only_paths_follow || word[0] != '-' || !word[1]) {
            VECTOR_PUSH(&arguments->paths, word);
        } else if (!strcmp(word, "--")) {
            only_paths_follow = true;
        } else {
            used = read_option(command, word, i + 1 < count ? words[i + 1] : NULL, arguments);
        }
        if (!used) {
            return false;
        }
    }
    arguments->analysis.strict = arguments->given & OPTION_STRICT;
    return (arguments->given & OPTION_HELP) || check_operands(command, arguments->paths.count);
}

void options_print_help(unsigned options) {
    enum { WIDTH = 20 };
    for (const Option *option = OPTIONS; option < OPTIONS + COUNT_OF(OPTIONS); option++) {
        if (options & option->bit) {
            printf("  %s %-*s %s\n", option->name, WIDTH - (int)strlen(option->name),
                   option->value_name ? option->value_name : "", option->help);
        }
    }
}
