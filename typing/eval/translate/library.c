/* Translates the library a top-level declaration at a time, when its name is first used. */
#include "typing/eval/translate/translator.h"

/* What this declaration loads in turn goes into the prelude before it. That may apply a functor
 * whose body is being translated, so each has definitions of its own. */
static const Definition *load(Translator *translator, const Item *item, const Binding *binding) {
    Origin origin = translator->origin;
    Setting setting = translator->setting;
    Table definitions = translator->definitions;
    size_t bound = translator->bound.count;
    translator->origin =
        (Origin){implementation_program(translator->implementation), .is_library = true};
    translator->setting = (Setting){.lambda = translator->main, .extent = EXTENT_LIBRARY};
    translator->definitions = (Table){0};

    Block block = {0};
    translate_item(translator, &block, item);
    block_append(&translator->prelude, block);
    const Definition *definition = table_get(&translator->definitions, binding, NULL);

    table_release(&translator->definitions);
    translator->origin = origin;
    translator->setting = setting;
    translator->definitions = definitions;
    translator->bound.count = bound;
    return definition ? definition : &MISSING_DEFINITION;
}

const Definition *library_internal(Translator *translator, Namespace space, const Name *name) {
    Implementation *implementation = translator->implementation;
    const Definition *definition = table_get(&translator->loaded[space], name, NULL);
    if (!definition) {
        const Item *item = implementation_declaration(implementation, space, name);
        definition = item ? load(translator, item, implementation_find(implementation, space, name))
                          : find_member(translator, translator->built_ins, space, name);
        table_put(&translator->loaded[space], name, NULL, (void *)definition);
    }
    return definition;
}

/* A compiler may add a member to the interface, under the name of a helper in the implementation.
 */
static const Definition *without_helpers(Translator *translator, const Definition *structure,
                                         const Environment *interface) {
    const Definition *visible = TRANSLATOR_NEW(translator, Definition);
    for (uint32_t i = 0; i < interface->count; i++) {
        const Binding *binding = interface->bindings[i];
        const Definition *member =
            find_member(translator, structure, binding->space, binding->name);
        if (member != &MISSING_DEFINITION) {
            add_member(translator, visible, binding->space, binding->name,
                       binding->space == SPACE_STRUCTURE
                           ? without_helpers(translator, member, binding->structure)
                           : member);
        }
    }
    return visible;
}

const Definition *library_export(Translator *translator, Namespace space, const Name *name) {
    const Binding *promised = implementation_interface(translator->implementation, space, name);
    if (!promised || space != SPACE_STRUCTURE) {
        return promised ? library_internal(translator, space, name) : &MISSING_DEFINITION;
    }
    const Definition *structure = table_get(&translator->exported, name, NULL);
    if (!structure) {
        structure = without_helpers(translator, library_internal(translator, space, name),
                                    promised->structure);
        table_put(&translator->exported, name, NULL, (void *)structure);
    }
    return structure;
}

const Meaning *library_member(Translator *translator, const char *structure, const char *name) {
    const Definition *owner = library_internal(translator, SPACE_STRUCTURE,
                                               names_intern_text(translator->names, structure));
    return &find_member(translator, owner, SPACE_VALUE, names_intern_text(translator->names, name))
                ->meaning;
}

bool library_has_loaded(Translator *translator, const char *structure) {
    return table_get(&translator->loaded[SPACE_STRUCTURE],
                     names_intern_text(translator->names, structure), NULL) != NULL;
}
