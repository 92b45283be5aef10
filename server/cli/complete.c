/* The scripts in packaging/completion ask this, so that they need know no command or option. */
#include "server/cli/options.h"

#include <string.h>

static void offer(const char *start, const char *word, const char *description) {
    if (!strncmp(word, start, strlen(start))) {
        printf("%s\t%s\n", word, description);
    }
}

static void offer_commands(const char *start) {
    for (const Command *const *command = COMMANDS; *command; command++) {
        if (*command != &COMPLETE_COMMAND) {
            offer(start, (*command)->name, (*command)->summary);
        }
    }
    offer(start, "--help", "list the commands");
    offer(start, "--version", "print the version");
}

static void offer_options(const char *start, const Command *command) {
    for (const CommandOption *option = OPTIONS; option->name; option++) {
        if (command->options & option->bit) {
            offer(start, option->name, option->help);
        }
    }
}

static void offer_values(const char *start, const CommandOption *option, bool is_joined) {
    for (size_t i = 0; option && option->choices && option->choices->at(i).name; i++) {
        OptionValue choice = option->choices->at(i);
        Buffer word = {0};
        buffer_format(&word, "%s%s%s", is_joined ? option->name : "", is_joined ? "=" : "",
                      choice.name);
        offer(start, buffer_text(&word), choice.summary);
        buffer_release(&word);
    }
}

static void offer_codes(const char *start) {
    for (DiagnosticCode code = 0; code < CODE_COUNT; code++) {
        offer(start, diagnostic_code_name(code), "");
    }
}

static void offer_arguments(const Command *command, const char *previous, const char *start) {
    const CommandOption *pending = strchr(previous, '=') ? NULL : options_find(command, previous);
    if (pending && pending->value_name) {
        offer_values(start, pending, false);
    } else if (*start == '-' && strchr(start, '=')) {
        offer_values(start, options_find(command, start), true);
    } else if (*start == '-') {
        offer_options(start, command);
    } else if (command->operands == OPERANDS_CODE) {
        offer_codes(start);
    }
}

static ExitStatus run_complete(const Arguments *arguments) {
    const char *const *words = arguments->operands.items;
    size_t count = arguments->operands.count;
    if (count <= 1) {
        offer_commands(count ? words[0] : "");
    } else if (command_named(words[0])) {
        offer_arguments(command_named(words[0]), words[count - 2], words[count - 1]);
    }
    return EXIT_FINE;
}

const Command COMPLETE_COMMAND = {
    .name = "complete",
    .summary = "complete a command line, for a shell",
    .details = "Prints each way to finish the last word, with a tab and a description. The words\n"
               "are those after `prenex`. Prints nothing where a path belongs.\n",
    .operands = OPERANDS_WORDS,
    .options = OPTION_HELP,
    .run = run_complete,
};
