/* What a command is made of. Each is a static constant in a file of its own, listed in cli.c. */
#pragma once

#include "server/report/report.h"
#include "typing/analysis/document.h"
#include "typing/eval/run.h"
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
    OPTION_STRICT = 1 << 1,
    OPTION_FORMAT = 1 << 2,
    OPTION_DENY_WARNINGS = 1 << 3,
    OPTION_STDIO = 1 << 4,
    OPTION_CLIENT_PROCESS = 1 << 5,
    OPTION_HELP = 1 << 6,
    OPTION_FUEL = 1 << 7,
    OPTION_MAX_HEAP = 1 << 8,
    OPTION_NO_CHECK = 1 << 9,
    OPTION_STATS = 1 << 10,
    OPTION_ONLY = 1 << 11,
} OptionSet;

typedef struct Arguments {
    VECTOR(const char *) paths; /* The strings are those of the command line. */
    AnalysisOptions analysis;
    const ReportFormat *format;
    int client_process; /* 0 if not given. */
    uint64_t fuel;      /* Likewise. */
    size_t max_heap;    /* Likewise, in bytes. */
    unsigned given;     /* An OptionSet. */
} Arguments;

typedef enum Operands {
    OPERANDS_NONE,
    OPERANDS_ONE_PATH,
    OPERANDS_PATHS,
    OPERANDS_PATH_AND_ARGUMENTS
} Operands;

typedef struct Command {
    const char *name;
    const char *summary; /* A few words for the list of commands. */
    const char *details; /* Whole lines for its own help. */
    Operands operands;
    unsigned options; /* An OptionSet. */
    bool analyses;    /* If so, `run` is called on a thread with the stack for it. */
    ExitStatus (*run)(const Arguments *arguments);
} Command;

extern const Command CHECK_COMMAND;
extern const Command TYPES_COMMAND;
extern const Command RUN_COMMAND;
extern const Command TRACE_COMMAND;
extern const Command LSP_COMMAND;
