/* What the checker's bindings stand for at run time. A functor's body defines its bindings again at
 * each application, so a structure keeps its members by name. It keeps those that a signature hides
 * too, since the checker lets no name reach them. */
#include "typing/eval/translate/translator.h"

const Definition MISSING_DEFINITION = {.meaning = {MEANING_MISSING}};

static const Denotations *denotations_of(const Translator *translator) {
    return translator->origin.program->denotations;
}

Definition *definition_new(Translator *translator, Meaning meaning) {
    return arena_copy(&translator->arena, &(Definition){meaning, NULL}, sizeof(Definition));
}

/* Members */

void add_member(Translator *translator, const Definition *owner, Namespace space, const Name *name,
                const Definition *member) {
    table_put(&translator->members[space], owner, name, (void *)member);
}

const Definition *find_member(const Translator *translator, const Definition *owner,
                              Namespace space, const Name *name) {
    const Definition *member = owner && space <= SPACE_STRUCTURE
                                   ? table_get(&translator->members[space], owner, name)
                                   : NULL;
    return member ? member : &MISSING_DEFINITION;
}

/* Defining */

static void define_binding(Translator *translator, const Binding *binding,
                           const Definition *definition) {
    table_put(&translator->definitions, binding, NULL,
              (void *)(definition ? definition : &MISSING_DEFINITION));
}

const Binding *declared_binding(const Translator *translator, const void *node) {
    return table_get(&denotations_of(translator)->declared, node, NULL);
}

void define(Translator *translator, const void *node, const Definition *definition) {
    const Binding *binding = declared_binding(translator, node);
    if (binding) {
        define_binding(translator, binding, definition);
    }
}

void define_variable(Translator *translator, const Pattern *variable,
                     const Definition *definition) {
    define(translator, variable, definition);
    VECTOR_PUSH(&translator->bound, (BoundVariable){variable, definition});
}

void define_opened(Translator *translator, const void *node, const Definition *owner) {
    const Environment *opened = table_get(&denotations_of(translator)->members, node, NULL);
    for (uint32_t i = 0; opened && i < opened->count; i++) {
        const Binding *binding = opened->bindings[i];
        define_binding(translator, binding,
                       find_member(translator, owner, binding->space, binding->name));
    }
    translator->names_passed += opened ? opened->count : 0;
}

/* Finding */

static const Definition *definition_of(Translator *translator, const Binding *binding) {
    const Definition *definition = table_get(&translator->definitions, binding, NULL);
    const Binding *source =
        definition ? NULL : table_get(&denotations_of(translator)->sources, binding, NULL);
    if (definition || source) {
        return definition ? definition : definition_of(translator, source);
    }
    if (location_is_in_file(binding_location(binding))) {
        return &MISSING_DEFINITION;
    }
    return (translator->origin.is_library ? library_internal : library_export)(
        translator, binding->space, binding->name);
}

const Definition *gather_members(Translator *translator, const void *node) {
    const Environment *members = table_get(&denotations_of(translator)->members, node, NULL);
    const Definition *structure = TRANSLATOR_NEW(translator, Definition);
    for (uint32_t i = 0; members && i < members->count; i++) {
        const Binding *binding = members->bindings[i];
        if (binding->space <= SPACE_STRUCTURE) {
            add_member(translator, structure, binding->space, binding->name,
                       definition_of(translator, binding));
        }
    }
    translator->names_passed += members ? members->count : 0;
    return structure;
}

const Definition *resolve(Translator *translator, Namespace space, const LongIdentifier *name) {
    const Binding *first_part = table_get(&denotations_of(translator)->used, name, NULL);
    const Definition *found = first_part ? definition_of(translator, first_part) : NULL;
    for (const IdentifierList *part = name->qualifiers; found && part; part = part->next) {
        found = part->next
                    ? find_member(translator, found, SPACE_STRUCTURE, part->next->identifier.name)
                    : find_member(translator, found, space, name->name);
    }
    return found;
}

Term *term_unavailable(Translator *translator, const LongIdentifier *name, bool is_declared) {
    Buffer text = {0};
    for (const IdentifierList *part = name->qualifiers; part; part = part->next) {
        buffer_format(&text, "%s.", part->identifier.name->text);
    }
    buffer_append(&text, name->name->text);
    Term *term =
        is_declared ? term_failure(translator, CODE_NOT_SUPPORTED,
                                   "`%s` is not implemented: Prenex knows only its type",
                                   buffer_text(&text))
        : !translator->origin.program->has_errors
            ? term_failure(translator, CODE_NOT_SUPPORTED,
                           "`%s` is not implemented: Prenex does not know it", buffer_text(&text))
            : term_failure(translator, CODE_GOES_WRONG,
                           "the program went wrong: `%s` is not declared", buffer_text(&text));
    buffer_release(&text);
    return term;
}
