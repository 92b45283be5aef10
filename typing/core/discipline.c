#include "typing/core/discipline.h"

#include "typing/support/memory.h"

#include <string.h>

static const Discipline DISCIPLINES[] = {
    /* Harper, Duba and MacQueen, table 1. */
    {
        .name = "damas-milner",
        .title = "damas-milner",
        .summary = "every binding is polymorphic; unsound with effects",
        .of_values = GENERALIZE_ALL,
        .of_non_values = GENERALIZE_ALL,
    },
    /* The Definition, section 4.8. */
    {
        .name = "value-restriction",
        .title = "the value restriction",
        .summary = "only values are polymorphic, as in SML '97",
        .of_values = GENERALIZE_ALL,
        .of_non_values = GENERALIZE_NOTHING,
    },
    /* Harper, Duba and MacQueen, rules LET-VAL and LET-COMP. */
    {
        .name = "tofte",
        .title = "tofte",
        .summary = "imperative variables generalise only at values, as in SML '90",
        .of_values = GENERALIZE_ALL,
        .of_non_values = GENERALIZE_APPLICATIVE,
        .has_imperative_variables = true,
    },
    /* Harper, Duba and MacQueen, rule LET-APPL. */
    {
        .name = "tofte-simple",
        .title = "tofte-simple",
        .summary = "imperative variables never generalise",
        .of_values = GENERALIZE_APPLICATIVE,
        .of_non_values = GENERALIZE_APPLICATIVE,
        .has_imperative_variables = true,
    },
    /* Harper, Duba and MacQueen, rule SUB-NAME. */
    {
        .name = "by-name",
        .title = "by-name",
        .summary = "a variable bound in `let` is polymorphic, and runs at each use",
        .of_values = GENERALIZE_ALL,
        .of_non_values = GENERALIZE_NOTHING,
        .delay = DELAY_IN_LET,
    },
    /* Harper and Lillibridge: a type abstraction suspends its body. */
    {
        .name = "fomega",
        .title = "fomega",
        .summary = "as by-name, and at top level too, but only if polymorphic",
        .of_values = GENERALIZE_ALL,
        .of_non_values = GENERALIZE_NOTHING,
        .delay = DELAY_IF_POLYMORPHIC,
    },
};

size_t discipline_count(void) {
    return COUNT_OF(DISCIPLINES);
}

const Discipline *discipline_at(size_t index) {
    return &DISCIPLINES[index];
}

const Discipline *discipline_default(void) {
    return discipline_named("value-restriction");
}

void discipline_write_names(Buffer *out) {
    for (size_t i = 0; i < COUNT_OF(DISCIPLINES); i++) {
        const char *separator = i + 1 < COUNT_OF(DISCIPLINES) ? ", " : " or ";
        buffer_format(out, "%s%s", i ? separator : "", DISCIPLINES[i].name);
    }
}

const Discipline *discipline_soundness_probe(void) {
    static const Discipline PROBE = {
        .name = "soundness",
        .of_values = GENERALIZE_ALL,
        .of_non_values = GENERALIZE_APPLICATIVE,
        .infers_imperatives = true,
    };
    return &PROBE;
}

const Discipline *discipline_soundness_witness(void) {
    static const Discipline WITNESS = {
        .name = "soundness",
        .of_values = GENERALIZE_ALL,
        .of_non_values = GENERALIZE_ALL,
        .infers_imperatives = true,
    };
    return &WITNESS;
}

const Discipline *discipline_named(const char *name) {
    for (size_t i = 0; i < COUNT_OF(DISCIPLINES); i++) {
        if (!strcmp(DISCIPLINES[i].name, name)) {
            return &DISCIPLINES[i];
        }
    }
    return NULL;
}
