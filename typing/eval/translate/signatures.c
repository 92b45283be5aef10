/* What a signature does at run time: it hides members, and takes the status of a constructor from
 * those that it specifies as values (the Definition, section 7.2). */
#include "typing/eval/translate/translator.h"

static void specify_values(Translator *translator, const ConstructorBinding *values,
                           bool are_constructors) {
    for (; values; values = values->next) {
        translator_define_value(translator, values->name.name,
                                (Meaning){MEANING_MISSING, .is_constructor = are_constructors});
    }
}

static void specify_types(Translator *translator, const TypeBinding *types) {
    for (; types; types = types->next) {
        translator_define(translator, SPACE_TYPE, types->name.name)->is_datatype =
            types->constructors != NULL;
        specify_values(translator, types->constructors, true);
    }
}

void translate_specification(Translator *translator, const Specification *specification) {
    switch (specification->kind) {
    case SPECIFICATION_VALUE:
    case SPECIFICATION_EXCEPTION:
        specify_values(translator, specification->values,
                       specification->kind == SPECIFICATION_EXCEPTION);
        break;
    case SPECIFICATION_TYPE:
    case SPECIFICATION_EQTYPE:
        specify_types(translator, specification->types);
        break;
    case SPECIFICATION_DATATYPE:
        specify_types(translator, specification->group.datatypes);
        specify_types(translator, specification->group.abbreviations);
        break;
    case SPECIFICATION_REPLICATION:
        translator_define(translator, SPACE_TYPE, specification->replication->name.name)
            ->is_datatype = true;
        break;
    case SPECIFICATION_STRUCTURE:
        for (const ModuleBinding *inner = specification->structures; inner; inner = inner->next) {
            const Dictionary *members = translate_signature(translator, inner->signature);
            translator_define(translator, SPACE_STRUCTURE, inner->name.name)->members = members;
        }
        break;
    case SPECIFICATION_INCLUDE:
        for (const SignatureSyntax *inner = specification->included; inner; inner = inner->next) {
            translator_open(translator, translate_signature(translator, inner));
        }
        break;
    default:
        break;
    }
}

const Dictionary *translate_signature(Translator *translator, const SignatureSyntax *syntax) {
    if (!syntax || syntax->kind == SIGNATURE_ERROR) {
        return NULL;
    }
    if (syntax->kind == SIGNATURE_IDENTIFIER) {
        const Definition *named =
            resolve_simple(translator, SPACE_SIGNATURE, syntax->identifier.name);
        return named ? named->members : NULL;
    }
    const Dictionary *outer = translator_mark(translator);
    for (const Specification *part = syntax->specifications; part; part = part->next) {
        if (!part->is_broken) {
            translate_specification(translator, part);
        }
    }
    const Dictionary *members = translator_capture(translator, outer);
    translator_restore(translator, outer);
    return members;
}

/* A member that the library lacks stands for nothing, but still hides what it would have. */
static const Definition *constrain_member(Translator *translator, const Definition *actual,
                                          const Definition *specified) {
    if (specified->space == SPACE_VALUE &&
        (!actual || specified->meaning.is_constructor || !actual->meaning.is_constructor)) {
        return actual ? actual : specified;
    }
    Definition *member =
        arena_copy(&translator->arena, actual ? actual : specified, sizeof *member);
    if (specified->space == SPACE_VALUE) {
        member->meaning.is_constructor = false;
    } else if (specified->space == SPACE_STRUCTURE) {
        member->members =
            constrain_structure(translator, actual ? actual->members : NULL, specified->members);
    } else if (!specified->is_datatype) {
        member->members = NULL;
    }
    return member;
}

const Dictionary *constrain_structure(Translator *translator, const Dictionary *structure,
                                      const Dictionary *signature) {
    if (is_over_budget(translator)) {
        return NULL;
    }
    Arena *arena = &translator->arena;
    Definitions specified = dictionary_since(arena, signature, NULL);
    const Dictionary *result = NULL;
    translator->module_depth++;
    for (size_t i = 0; i < specified.count; i++) {
        const Definition *wanted = specified.items[i];
        const Definition *actual = dictionary_find(structure, wanted->space, wanted->name);
        if (!actual && translator->origin.program) {
            continue;
        }
        const Definition *member = constrain_member(translator, actual, wanted);
        result = dictionary_add(arena, result, member);
        if (member->space == SPACE_TYPE) {
            result =
                dictionary_add_all(arena, result, dictionary_since(arena, member->members, NULL));
        }
    }
    translator->module_depth--;
    return result;
}
