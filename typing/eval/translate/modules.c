/* Structures and functors (the Definition, section 7.3), and the items that programs are made of.
 */
#include "typing/eval/translate/translator.h"
#include "typing/support/limits.h"

/* The memory that a translation may take, beyond its share for each byte of source. Modules, and
 * matches on a datatype with very many constructors, can multiply what it needs. */
enum { BUDGET = 128 << 20, BUDGET_PER_BYTE = 256 };

static const Dictionary *translate_structure(Translator *translator, Block *block,
                                             const StructureSyntax *syntax);

bool is_over_budget(Translator *translator) {
    size_t budget = BUDGET + BUDGET_PER_BYTE * translator->source_bytes;
    translator->is_too_large |=
        translator->arena.reserved > budget || translator->module_depth > 4 * limit_nesting();
    return translator->is_too_large;
}

static void translate_items(Translator *translator, Block *block, const Item *items) {
    for (; items; items = items->next) {
        translate_item(translator, block, items);
    }
}

static const Dictionary *expand_functor(Translator *translator, Block *block,
                                        const Template *functor, const Dictionary *argument) {
    const ModuleBinding *syntax = functor->syntax;
    Origin outer = translator->origin;
    translator->origin = functor->origin;
    translator->functor_depth++;
    argument = constrain_structure(translator, argument,
                                   translate_signature(translator, syntax->parameter));
    if (syntax->parameter_name.name) {
        translator_define(translator, SPACE_STRUCTURE, syntax->parameter_name.name)->members =
            argument;
    } else {
        translator_open(translator, argument);
    }
    const Dictionary *result =
        syntax->body ? translate_structure(translator, block, syntax->body) : NULL;
    if (functor->has_result_signature) {
        result = constrain_structure(translator, result, functor->result_signature);
    }
    translator->functor_depth--;
    translator->origin = outer;
    return result;
}

static const Dictionary *translate_named(Translator *translator, Block *block,
                                         const StructureSyntax *syntax) {
    bool is_application = syntax->kind == STRUCTURE_APPLICATION;
    const Definition *definition = resolve_long(
        translator, is_application ? SPACE_FUNCTOR : SPACE_STRUCTURE, &syntax->identifier);
    if (!definition) {
        block_do(translator, block, term_unavailable(translator, &syntax->identifier, false));
        return NULL;
    }
    return is_application ? expand_functor(translator, block, definition->functor,
                                           translate_structure(translator, block, syntax->inner))
                          : definition->members;
}

static const Dictionary *translate_structure(Translator *translator, Block *block,
                                             const StructureSyntax *syntax) {
    if (is_over_budget(translator)) {
        return NULL;
    }
    const Dictionary *outer = translator_mark(translator);
    const Dictionary *members = NULL;
    translator->setting.span = syntax->span;
    translator->module_depth++;
    switch (syntax->kind) {
    case STRUCTURE_BODY:
        translate_items(translator, block, syntax->items);
        members = translator_capture(translator, outer);
        break;
    case STRUCTURE_IDENTIFIER:
    case STRUCTURE_APPLICATION:
        members = translate_named(translator, block, syntax);
        break;
    case STRUCTURE_CONSTRAINED:
        members = translate_structure(translator, block, syntax->inner);
        members = constrain_structure(translator, members,
                                      translate_signature(translator, syntax->signature));
        break;
    case STRUCTURE_LET:
        translate_items(translator, block, syntax->items);
        members = translate_structure(translator, block, syntax->inner);
        break;
    default:
        block_do(translator, block, term_broken(translator));
    }
    translator->module_depth--;
    translator_restore(translator, outer);
    return members;
}

static Definition translate_module(Translator *translator, Block *block, DeclarationKind kind,
                                   const ModuleBinding *syntax) {
    Definition definition = {.name = syntax->name.name};
    if (kind == DECLARATION_STRUCTURE) {
        definition.space = SPACE_STRUCTURE;
        definition.members = translate_structure(translator, block, syntax->body);
    } else if (kind == DECLARATION_SIGNATURE) {
        definition.space = SPACE_SIGNATURE;
        definition.members = translate_signature(translator, syntax->signature);
    } else {
        Template functor = {translator->origin, .syntax = syntax};
        definition.space = SPACE_FUNCTOR;
        definition.functor = arena_copy(&translator->arena, &functor, sizeof functor);
    }
    return definition;
}

static void translate_modules(Translator *translator, Block *block,
                              const Declaration *declaration) {
    const Dictionary *before = translator_mark(translator);
    for (const ModuleBinding *syntax = declaration->modules; syntax; syntax = syntax->next) {
        const Dictionary *so_far = translator_mark(translator);
        translator_restore(translator, before);
        Definition definition = translate_module(translator, block, declaration->kind, syntax);
        translator_restore(translator, so_far);
        *translator_define(translator, definition.space, definition.name) = definition;
    }
}

static void translate_local_items(Translator *translator, Block *block,
                                  const Declaration *declaration) {
    const Dictionary *from = translator_mark(translator);
    translate_items(translator, block, declaration->module_local.hidden);
    const Dictionary *to = translator_mark(translator);
    translate_items(translator, block, declaration->module_local.visible);
    translator_hide(translator, from, to);
}

void translate_item(Translator *translator, Block *block, const Item *item) {
    const Declaration *declaration = item->declaration;
    uint32_t outer = translator->origin.offset;
    translator->origin.offset = location_span((Location){&item->anchor, {0, 0}}).start;
    if (declaration->kind < DECLARATION_STRUCTURE || declaration->is_broken) {
        translate_declaration(translator, block, declaration);
    } else if (declaration->kind == DECLARATION_MODULE_LOCAL) {
        translate_local_items(translator, block, declaration);
    } else {
        translate_modules(translator, block, declaration);
    }
    translator->origin.offset = outer;
}
