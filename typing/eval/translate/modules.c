/* Structures and functors (the Definition, section 7.3), and the items that programs are made of.
 * A signature does nothing here: what it hides, and whose status it changes, the checker knows. */
#include "typing/eval/translate/translator.h"
#include "typing/support/limits.h"

/* The memory that a translation may take, beyond its share for each byte of source. Modules, and
 * matches on a datatype with very many constructors, can multiply what it needs. */
enum { BUDGET = 128 << 20, BUDGET_PER_BYTE = 256, BYTES_PER_NAME = 4 * sizeof(TableSlot) };

static const Definition *translate_structure(Translator *translator, Block *block,
                                             const StructureSyntax *syntax);

bool is_over_budget(Translator *translator) {
    size_t budget = BUDGET + BUDGET_PER_BYTE * translator->source_bytes;
    size_t spent = translator->arena.reserved + BYTES_PER_NAME * translator->names_passed;
    translator->is_too_large |= spent > budget || translator->module_depth > 4 * limit_nesting();
    return translator->is_too_large && !translator->origin.is_library;
}

static void translate_items(Translator *translator, Block *block, const Item *items) {
    for (; items; items = items->next) {
        translate_item(translator, block, items);
    }
}

static const Definition *expand_functor(Translator *translator, Block *block,
                                        const Template *functor, const Definition *argument) {
    const ModuleBinding *syntax = functor->syntax;
    Origin outer = translator->origin;
    translator->origin = functor->origin;
    translator->functor_depth++;
    if (syntax->parameter_name.name) {
        define(translator, &syntax->parameter_name, argument);
    } else {
        define_opened(translator, &syntax->parameter_name, argument);
    }
    const Definition *result =
        syntax->body ? translate_structure(translator, block, syntax->body) : NULL;
    translator->functor_depth--;
    translator->origin = outer;
    return result;
}

static const Definition *translate_named(Translator *translator, Block *block,
                                         const StructureSyntax *syntax) {
    bool is_application = syntax->kind == STRUCTURE_APPLICATION;
    const Definition *definition =
        resolve(translator, is_application ? SPACE_FUNCTOR : SPACE_STRUCTURE, &syntax->identifier);
    if (!definition || (is_application && !definition->functor)) {
        block_do(translator, block,
                 term_unavailable(translator, &syntax->identifier, definition != NULL));
        return NULL;
    }
    return is_application ? expand_functor(translator, block, definition->functor,
                                           translate_structure(translator, block, syntax->inner))
                          : definition;
}

static const Definition *translate_structure(Translator *translator, Block *block,
                                             const StructureSyntax *syntax) {
    if (is_over_budget(translator)) {
        return NULL;
    }
    const Definition *structure = NULL;
    translator->setting.span = syntax->span;
    translator->module_depth++;
    switch (syntax->kind) {
    case STRUCTURE_BODY:
        translate_items(translator, block, syntax->items);
        structure = gather_members(translator, syntax);
        break;
    case STRUCTURE_IDENTIFIER:
    case STRUCTURE_APPLICATION:
        structure = translate_named(translator, block, syntax);
        break;
    case STRUCTURE_CONSTRAINED:
        structure = translate_structure(translator, block, syntax->inner);
        break;
    case STRUCTURE_LET:
        translate_items(translator, block, syntax->items);
        structure = translate_structure(translator, block, syntax->inner);
        break;
    default:
        block_do(translator, block, term_broken(translator));
    }
    translator->module_depth--;
    return structure;
}

static const Definition *translate_functor(Translator *translator, const ModuleBinding *syntax) {
    Template functor = {translator->origin, syntax};
    Definition *definition = TRANSLATOR_NEW(translator, Definition);
    definition->functor = arena_copy(&translator->arena, &functor, sizeof functor);
    return definition;
}

static void translate_modules(Translator *translator, Block *block,
                              const Declaration *declaration) {
    for (const ModuleBinding *syntax = declaration->modules; syntax; syntax = syntax->next) {
        define(translator, syntax,
               declaration->kind == DECLARATION_STRUCTURE
                   ? translate_structure(translator, block, syntax->body)
                   : translate_functor(translator, syntax));
    }
}

void translate_item(Translator *translator, Block *block, const Item *item) {
    const Declaration *declaration = item->declaration;
    uint32_t outer = translator->origin.offset;
    translator->origin.offset = location_span((Location){&item->anchor, {0, 0}}).start;
    if (declaration->kind < DECLARATION_STRUCTURE || declaration->is_broken) {
        translate_declaration(translator, block, declaration);
    } else if (declaration->kind == DECLARATION_MODULE_LOCAL) {
        translate_items(translator, block, declaration->module_local.hidden);
        translate_items(translator, block, declaration->module_local.visible);
    } else if (declaration->kind != DECLARATION_SIGNATURE) {
        translate_modules(translator, block, declaration);
    }
    translator->origin.offset = outer;
}
