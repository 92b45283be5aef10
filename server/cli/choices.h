/* The values of options that take one of a few names. All are static constants. */
#pragma once

#include "server/cli/command.h"

typedef struct OptionValue {
    const char *name;
    const char *summary;
} OptionValue;

typedef struct Choices {
    const char *noun;
    OptionValue (*at)(size_t index);                    /* The name is NULL just past the last. */
    void (*choose)(Arguments *arguments, size_t index); /* May be NULL. */
} Choices;

extern const Choices DISCIPLINE_CHOICES;
extern const Choices STRATEGY_CHOICES;
extern const Choices COMPILER_CHOICES;
extern const Choices REPORT_FORMAT_CHOICES;
extern const Choices COMPARISON_FORMAT_CHOICES;
extern const Choices STEP_CHOICES;

/* For an unknown name, complains and returns false. */
bool choices_read(const Choices *choices, const char *name, Arguments *arguments);
