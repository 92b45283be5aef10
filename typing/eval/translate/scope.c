/* Declaring names, and finding them in the scope or the library beneath it. */
#include "typing/eval/translate/translator.h"

Definition *translator_define(Translator *translator, Namespace space, const Name *name) {
    Definition *definition = TRANSLATOR_NEW(translator, Definition);
    definition->space = space;
    definition->name = name;
    translator->origin.scope =
        dictionary_add(&translator->arena, translator->origin.scope, definition);
    return definition;
}

Definition *translator_define_value(Translator *translator, const Name *name, Meaning meaning) {
    Definition *definition = translator_define(translator, SPACE_VALUE, name);
    definition->meaning = meaning;
    return definition;
}

static void define_since(Translator *translator, const Dictionary *base,
                         const Dictionary *definitions, const Dictionary *earlier) {
    Arena *arena = &translator->arena;
    translator->origin.scope =
        dictionary_add_all(arena, base, dictionary_since(arena, definitions, earlier));
}

const Dictionary *translator_mark(const Translator *translator) {
    return translator->origin.scope;
}

void translator_restore(Translator *translator, const Dictionary *scope) {
    translator->origin.scope = scope;
}

const Dictionary *translator_capture(Translator *translator, const Dictionary *mark) {
    Arena *arena = &translator->arena;
    return mark ? dictionary_add_all(arena, NULL,
                                     dictionary_since(arena, translator->origin.scope, mark))
                : translator->origin.scope;
}

void translator_hide(Translator *translator, const Dictionary *from, const Dictionary *to) {
    if (!is_over_budget(translator)) {
        define_since(translator, from, translator->origin.scope, to);
    }
}

void translator_open(Translator *translator, const Dictionary *declarations) {
    if (!is_over_budget(translator)) {
        define_since(translator, translator->origin.scope, declarations, NULL);
    }
}

void translator_rename(Translator *translator, Namespace space, const Name *name,
                       const Dictionary *scope, const Name *original) {
    const Definition *found = dictionary_find(scope, space, original);
    found = found ? found : library_export(translator, space, original);
    if (found) {
        Definition *renamed = translator_define(translator, space, name);
        *renamed = *found;
        renamed->name = name;
    }
}

const Definition *resolve_simple(Translator *translator, Namespace space, const Name *name) {
    const Definition *definition = dictionary_find(translator->origin.scope, space, name);
    if (definition) {
        return definition;
    }
    return translator->origin.program || translator->origin.is_interface
               ? library_export(translator, space, name)
               : library_internal(translator, space, name);
}

const Definition *resolve_long(Translator *translator, Namespace space,
                               const LongIdentifier *name) {
    const IdentifierList *qualifier = name->qualifiers;
    if (!qualifier) {
        return resolve_simple(translator, space, name->name);
    }
    const Definition *structure =
        resolve_simple(translator, SPACE_STRUCTURE, qualifier->identifier.name);
    while (structure && (qualifier = qualifier->next)) {
        structure =
            dictionary_find(structure->members, SPACE_STRUCTURE, qualifier->identifier.name);
    }
    return structure ? dictionary_find(structure->members, space, name->name) : NULL;
}

/* A pattern variable must not load the library's function of the same name. */
static bool may_be_constructor(const Translator *translator, const Name *name) {
    const CatalogEntry *entry = catalog_find(&translator->implementation, SPACE_VALUE, name);
    return !entry || entry->binds_constructors ||
           dictionary_find(translator->origin.scope, SPACE_VALUE, name);
}

const Meaning *resolve_constructor(Translator *translator, const LongIdentifier *name) {
    const Definition *definition = name->qualifiers || may_be_constructor(translator, name->name)
                                       ? resolve_long(translator, SPACE_VALUE, name)
                                       : NULL;
    return definition && definition->meaning.is_constructor ? &definition->meaning : NULL;
}

Term *term_unavailable(Translator *translator, const LongIdentifier *name, bool is_declared) {
    Buffer text = {0};
    for (const IdentifierList *part = name->qualifiers; part; part = part->next) {
        buffer_format(&text, "%s.", part->identifier.name->text);
    }
    buffer_append(&text, name->name->text);
    Term *term =
        is_declared || !translator->origin.program
            ? term_failure(translator, CODE_NOT_SUPPORTED,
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
