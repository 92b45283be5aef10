/* Loads the library a top-level declaration at a time, when its name is first used. A program sees
 * each implementation through the declaration of the same name in the interface. */
#include "typing/eval/translate/translator.h"

typedef struct Loaded {
    const Dictionary *declarations; /* NULL while it is being loaded. */
} Loaded;

static const Item *parse_implementation(Translator *translator, const CatalogEntry *entry) {
    uint32_t length = entry->span.end - entry->span.start;
    Source *source = TRANSLATOR_NEW(translator, Source);
    *source = (Source){
        entry->source->path,
        arena_copy_text(&translator->arena, entry->source->text + entry->span.start, length),
        length, true};
    Program program = parse_program(translator->names, source, (ParseOptions){0});
    VECTOR_PUSH(&translator->parsed, program);
    return program.items;
}

/* What this declaration loads in turn goes into the prelude before it. */
static void load_implementation(Translator *translator, const CatalogEntry *entry) {
    Block block = {0};
    for (const Item *item = parse_implementation(translator, entry); item; item = item->next) {
        translate_item(translator, &block, item);
    }
    block_append(&translator->prelude, block);
}

static void export_specified(Translator *translator, const Specification *specification) {
    translate_specification(translator, specification);
    const Dictionary *signature = translator->origin.scope;
    const Dictionary *implemented = NULL;
    Definitions specified = dictionary_since(&translator->arena, signature, NULL);
    for (size_t i = 0; i < specified.count; i++) {
        const Definition *definition =
            library_internal(translator, specified.items[i]->space, specified.items[i]->name);
        implemented =
            definition ? dictionary_add(&translator->arena, implemented, definition) : implemented;
    }
    translator->origin.scope = constrain_structure(translator, implemented, signature);
}

static void export_functor(Translator *translator, const ModuleBinding *syntax) {
    const Definition *implemented = library_internal(translator, SPACE_FUNCTOR, syntax->name.name);
    Template *functor = TRANSLATOR_NEW(translator, Template);
    *functor =
        implemented ? *implemented->functor : (Template){translator->origin, .syntax = syntax};
    functor->has_result_signature = true;
    functor->result_signature = translate_signature(translator, syntax->signature);
    translator_define(translator, SPACE_FUNCTOR, syntax->name.name)->functor = functor;
}

static void load_interface(Translator *translator, const CatalogEntry *entry) {
    Program program = parse_interface(translator->names, entry->source, entry->span);
    VECTOR_PUSH(&translator->parsed, program);
    const Declaration *declaration = program.items->declaration;
    translator->origin.is_interface = true;
    if (declaration->kind == DECLARATION_SPECIFICATION) {
        export_specified(translator, declaration->specification);
    } else if (declaration->kind == DECLARATION_FUNCTOR) {
        export_functor(translator, declaration->modules);
    } else {
        translate_item(translator, &translator->prelude, program.items);
    }
}

static const Definition *load(Translator *translator, const Catalog *catalog, Namespace space,
                              const Name *name) {
    const CatalogEntry *entry = catalog_find(catalog, space, name);
    if (!entry) {
        return NULL;
    }
    Loaded *loaded = table_get(&translator->loaded, entry, NULL);
    if (!loaded) {
        loaded = TRANSLATOR_NEW(translator, Loaded);
        table_put(&translator->loaded, entry, NULL, loaded);
        Origin origin = translator->origin;
        Setting setting = translator->setting;
        translator->origin = (Origin){0};
        translator->setting = (Setting){.lambda = translator->main, .extent = EXTENT_LIBRARY};
        (catalog == &translator->interface ? load_interface : load_implementation)(translator,
                                                                                   entry);
        loaded->declarations = translator->origin.scope;
        translator->origin = origin;
        translator->setting = setting;
    }
    return dictionary_find(loaded->declarations, space, name);
}

const Definition *library_export(Translator *translator, Namespace space, const Name *name) {
    const Definition *built_in =
        space == SPACE_STRUCTURE ? NULL : dictionary_find(translator->built_ins, space, name);
    return built_in ? built_in : load(translator, &translator->interface, space, name);
}

const Definition *library_internal(Translator *translator, Namespace space, const Name *name) {
    const Definition *definition = dictionary_find(translator->built_ins, space, name);
    definition =
        definition ? definition : load(translator, &translator->implementation, space, name);
    return definition || space != SPACE_SIGNATURE ? definition
                                                  : library_export(translator, space, name);
}

const Meaning *library_member(Translator *translator, const char *structure, const char *name) {
    const Definition *owner = library_internal(translator, SPACE_STRUCTURE,
                                               names_intern_text(translator->names, structure));
    return &dictionary_find(owner->members, SPACE_VALUE, names_intern_text(translator->names, name))
                ->meaning;
}

bool library_has_loaded(Translator *translator, const char *structure) {
    const CatalogEntry *entry = catalog_find(&translator->implementation, SPACE_STRUCTURE,
                                             names_intern_text(translator->names, structure));
    return entry && table_get(&translator->loaded, entry, NULL);
}
