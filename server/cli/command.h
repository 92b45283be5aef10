/* What a command is made of. Each is a static constant in a file of its own, listed in command.c.
 * Help and completion are derived from these. */
#pragma once

#include "server/report/report.h"
#include "typing/analysis/document.h"
#include "typing/support/vector.h"

typedef enum ExitStatus {
    EXIT_FINE = 0,
    EXIT_ERRORS = 1,  /* In the program that was checked. */
    EXIT_TROUBLE = 2, /* Bad usage, or a path that cannot be read. */
    EXIT_RAISED = 3,
    EXIT_WENT_WRONG = 4,
    EXIT_LIMIT = 5,
    EXIT_STALE = 6,
} ExitStatus;

/* One bit each, so that a command can list those it takes. */
typedef enum OptionSet {
    OPTION_DISCIPLINE = 1 << 0,
    OPTION_STRATEGY = 1 << 1,
    OPTION_STRICT = 1 << 2,
    OPTION_REPORT_FORMAT = 1 << 3,
    OPTION_COMPARISON_FORMAT = 1 << 4,
    OPTION_DENY_WARNINGS = 1 << 5,
    OPTION_FUEL = 1 << 6,
    OPTION_MAX_HEAP = 1 << 7,
    OPTION_NO_CHECK = 1 << 8,
    OPTION_STATS = 1 << 9,
    OPTION_ONLY = 1 << 10,
    OPTION_OPTIMIZE = 1 << 11,
    OPTION_STDIO = 1 << 12,
    OPTION_CLIENT_PROCESS = 1 << 13,
    OPTION_HELP = 1 << 14,
    OPTION_ALL = 1 << 15,
    OPTION_COMPILER = 1 << 16,
    OPTION_FIX = 1 << 17,
    /* Every command that reads SML takes these. */
    OPTIONS_OF_DIALECT = OPTION_STRICT | OPTION_COMPILER,
    /* Every command takes these. */
    OPTIONS_COMMON = OPTION_DISCIPLINE | OPTION_STRATEGY | OPTION_HELP,
} OptionSet;

typedef enum ComparisonFormat {
    COMPARISON_TEXT,
    COMPARISON_JSON,
    COMPARISON_MARKDOWN,
} ComparisonFormat;

typedef struct Arguments {
    VECTOR(const char *) operands; /* The strings are those of the command line. */
    AnalysisOptions analysis;
    const ReportFormat *report_format;
    ComparisonFormat comparison_format;
    int client_process; /* 0 if not given. */
    uint64_t fuel;      /* Likewise. */
    size_t max_heap;    /* Likewise, in bytes. */
    unsigned given;     /* An OptionSet. */
} Arguments;

typedef enum Operands {
    OPERANDS_NONE,
    OPERANDS_ONE_PATH,
    OPERANDS_PATHS, /* Or none. */
    OPERANDS_PATH_AND_ARGUMENTS,
    OPERANDS_CODE, /* Or none. */
    OPERANDS_WORDS,
} Operands;

typedef struct Command {
    const char *name;
    const char *summary; /* A few words for the list of commands. */
    const char *details; /* Whole lines for its own help. */
    Operands operands;
    unsigned options; /* An OptionSet: those that mean something to it. */
    bool analyses;    /* If so, `run` is called with the stack for it. */
    ExitStatus (*run)(const Arguments *arguments);
} Command;

extern const Command CHECK_COMMAND;
extern const Command TYPES_COMMAND;
extern const Command COMPARE_COMMAND;
extern const Command RUN_COMMAND;
extern const Command TRACE_COMMAND;
extern const Command ELABORATE_COMMAND;
extern const Command CPS_COMMAND;
extern const Command EXPLAIN_COMMAND;
extern const Command LSP_COMMAND;
extern const Command COMPLETE_COMMAND;

/* Ends with NULL. */
extern const Command *const COMMANDS[];

/* NULL for an unknown name. */
const Command *command_named(const char *name);
