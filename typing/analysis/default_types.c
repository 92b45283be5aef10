#include "typing/analysis/default_types.h"

static Reliance reliance_of(const Checking *checking) {
    Reliance all = {0};
    for (size_t i = 0; i < checking->checker.results.count; i++) {
        all.taken |= checking->checker.results.items[i]->reliance.taken;
        all.wanted |= checking->checker.results.items[i]->reliance.wanted;
    }
    return all;
}

/* The first of the compiler's choices that is in the set; or 0. */
static uint8_t first_choice(const Compiler *compiler, NumberKind kind, uint64_t set) {
    const uint8_t *choices = compiler->default_choices[kind];
    for (size_t i = 0; i < MOST_DEFAULT_CHOICES && choices[i]; i++) {
        if (set >> choices[i] & 1) {
            return choices[i];
        }
    }
    return 0;
}

DefaultTypes default_types_usual(const Document *document) {
    DefaultTypes defaults = document->options.defaults;
    for (NumberKind kind = 0; kind < NUMBER_KIND_COUNT; kind++) {
        if (!defaults.of[kind].is_given) {
            defaults.of[kind].type = document_compiler(document)->default_choices[kind][0];
        }
    }
    return defaults;
}

bool default_types_have_held(const Checking *checking) {
    const DefaultTypes *tried = &checking->checker.options.defaults;
    DefaultTypes usual = default_types_usual(checking->document);
    if (default_types_equal(tried, &usual)) {
        return true;
    }
    Reliance reliance = reliance_of(checking);
    for (NumberKind kind = 0; kind < NUMBER_KIND_COUNT; kind++) {
        if (tried->of[kind].type != usual.of[kind].type &&
            (!(reliance.taken & number_extension(kind)) ||
             first_choice(document_compiler(checking->document), kind, reliance.wanted))) {
            return false;
        }
    }
    return true;
}

DefaultTypes default_types_wanted(const Checking *checking) {
    const Compiler *compiler = document_compiler(checking->document);
    DefaultTypes defaults = checking->checker.options.defaults;
    DefaultTypes usual = default_types_usual(checking->document);
    Reliance reliance =
        checking->checker.state.tallies.errors ? reliance_of(checking) : (Reliance){0};
    for (NumberKind kind = 0; kind < NUMBER_KIND_COUNT; kind++) {
        uint8_t choice = first_choice(compiler, kind, reliance.wanted);
        if (choice && !usual.of[kind].is_given && defaults.of[kind].type == usual.of[kind].type &&
            !(reliance.taken & number_extension(kind))) {
            defaults.of[kind].type = choice;
            defaults.of[kind].is_unusual = compiler->needs_flag_for_later_choices;
        }
    }
    return defaults;
}
