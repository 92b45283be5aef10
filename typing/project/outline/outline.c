#include "typing/project/outline/outline_builder.h"

static const Outline *outline_signature(Outliner *outliner, const SignatureSyntax *signature);
static const Outline *outline_structure(Outliner *outliner, const StructureSyntax *structure);
static const Outline *outline_items(Outliner *outliner, const Item *items);

static const Outline *make_name(Outliner *outliner, Namespace space, const Name *name) {
    return outliner_make(outliner, (Outline){.kind = OUTLINE_NAME, .space = space, .name = name});
}

static const Outline *make_body(Outliner *outliner, const Outline *list) {
    return outliner_make(outliner, (Outline){.kind = OUTLINE_BODY, .inner = list});
}

static const Outline *make_let(Outliner *outliner, const Outline *hidden, const Outline *inner) {
    return outliner_make(outliner,
                         (Outline){.kind = OUTLINE_LET, .hidden = hidden, .inner = inner});
}

/* Bindings */

/* A functor's parameter, as what it binds in the body. */
static const Outline *outline_parameter(Outliner *outliner, const ModuleBinding *functor) {
    const Name *name = functor->parameter_name.name;
    Outline parameter = {.kind = name ? OUTLINE_BIND : OUTLINE_OPEN,
                         .space = SPACE_STRUCTURE,
                         .name = name,
                         .inner = outline_signature(outliner, functor->parameter)};
    /* The body must mention again what the parameter may now hide. */
    return outliner->scope = outliner_make(outliner, parameter);
}

static const Outline *outline_module(Outliner *outliner, const ModuleBinding *binding) {
    const Outline *parameter = binding->parameter ? outline_parameter(outliner, binding) : NULL;
    const Outline *module = binding->body ? outline_structure(outliner, binding->body)
                                          : outline_signature(outliner, binding->signature);
    return parameter ? make_let(outliner, parameter, module) : module;
}

static void outline_bindings(Outliner *outliner, Namespace space, const ModuleBinding *bindings) {
    OutlineList outer = outliner_begin(outliner);
    for (const ModuleBinding *binding = bindings; binding; binding = binding->next) {
        outliner_add(outliner, (Outline){.kind = OUTLINE_BIND,
                                         .space = space,
                                         .name = binding->name.name,
                                         .inner = outline_module(outliner, binding)});
    }
    const Outline *all = outliner_end(outliner, outer);
    outliner_add(outliner, (Outline){.kind = OUTLINE_TOGETHER, .inner = all});
}

/* Signatures */

static void outline_specification(Outliner *outliner, const Specification *specification) {
    switch (specification->kind) {
    case SPECIFICATION_VALUE:
    case SPECIFICATION_EXCEPTION:
        outline_constructors(outliner, specification->values);
        break;
    case SPECIFICATION_TYPE:
    case SPECIFICATION_EQTYPE:
        outline_type_bindings(outliner, specification->types);
        break;
    case SPECIFICATION_DATATYPE:
        outline_type_bindings(outliner, specification->group.datatypes);
        outline_type_bindings(outliner, specification->group.abbreviations);
        break;
    case SPECIFICATION_REPLICATION:
        outline_qualifier(outliner, specification->replication->original);
        break;
    case SPECIFICATION_STRUCTURE:
        outline_bindings(outliner, SPACE_STRUCTURE, specification->structures);
        break;
    case SPECIFICATION_INCLUDE:
        for (const SignatureSyntax *each = specification->included; each; each = each->next) {
            const Outline *included = outline_signature(outliner, each);
            outliner_add(outliner, (Outline){.kind = OUTLINE_OPEN, .inner = included});
        }
        break;
    default: /* Sharing concerns only what the signature itself specifies. */
        break;
    }
}

static const Outline *outline_specifications(Outliner *outliner, const Specification *first) {
    OutlineList outer = outliner_begin(outliner);
    for (const Specification *each = first; each; each = each->next) {
        outline_specification(outliner, each);
    }
    return make_body(outliner, outliner_end(outliner, outer));
}

static const Outline *outline_signature(Outliner *outliner, const SignatureSyntax *signature) {
    OutlineList outer = outliner_begin(outliner);
    for (const TypeRealization *each = signature->realizations; each; each = each->next) {
        outline_type(outliner, each->definition);
        if (each->structure) {
            outliner_add(outliner, *outline_path(outliner, *each->structure));
        }
    }
    const Outline *mentions = outliner_end(outliner, outer);
    switch (signature->kind) {
    case SIGNATURE_BODY:
        return make_let(outliner, mentions,
                        outline_specifications(outliner, signature->specifications));
    case SIGNATURE_IDENTIFIER:
        return make_let(outliner, mentions,
                        make_name(outliner, SPACE_SIGNATURE, signature->identifier.name));
    default:
        return outliner_make(outliner, (Outline){.kind = OUTLINE_UNKNOWN});
    }
}

/* Structures */

static const Outline *outline_structure(Outliner *outliner, const StructureSyntax *structure) {
    const Outline *first;
    switch (structure->kind) {
    case STRUCTURE_BODY:
        return make_body(outliner, outline_items(outliner, structure->items));
    case STRUCTURE_IDENTIFIER:
        return outline_path(outliner, structure->identifier);
    case STRUCTURE_CONSTRAINED:
        first = outline_structure(outliner, structure->inner);
        return make_let(outliner, first, outline_signature(outliner, structure->signature));
    case STRUCTURE_APPLICATION:
        first = outline_structure(outliner, structure->inner);
        return make_let(outliner, first,
                        make_name(outliner, SPACE_FUNCTOR, structure->identifier.name));
    case STRUCTURE_LET:
        first = outline_items(outliner, structure->items);
        return make_let(outliner, first, outline_structure(outliner, structure->inner));
    default:
        return outliner_make(outliner, (Outline){.kind = OUTLINE_UNKNOWN});
    }
}

static void outline_declaration(Outliner *outliner, const Declaration *declaration) {
    Outline local = {.kind = OUTLINE_LOCAL};
    switch (declaration->kind) {
    case DECLARATION_STRUCTURE:
        outline_bindings(outliner, SPACE_STRUCTURE, declaration->modules);
        break;
    case DECLARATION_SIGNATURE:
        outline_bindings(outliner, SPACE_SIGNATURE, declaration->modules);
        break;
    case DECLARATION_FUNCTOR:
        outline_bindings(outliner, SPACE_FUNCTOR, declaration->modules);
        break;
    case DECLARATION_MODULE_LOCAL:
        local.hidden = outline_items(outliner, declaration->module_local.hidden);
        local.inner = outline_items(outliner, declaration->module_local.visible);
        outliner_add(outliner, local);
        break;
    default:
        outline_core_declaration(outliner, declaration);
        break;
    }
}

/* Without its `end`, a module takes in the ones that follow it. */
static bool may_hide_modules(const Declaration *declaration) {
    return declaration->is_broken && declaration->kind >= DECLARATION_STRUCTURE;
}

static const Outline *outline_items(Outliner *outliner, const Item *items) {
    OutlineList outer = outliner_begin(outliner);
    for (const Item *item = items; item; item = item->next) {
        outline_declaration(outliner, item->declaration);
        if (item->declaration->kind == DECLARATION_ERROR || may_hide_modules(item->declaration)) {
            outliner_add(outliner, (Outline){.kind = OUTLINE_UNKNOWN});
        }
    }
    return outliner_end(outliner, outer);
}

const Outline *outline_program(Arena *arena, const Program *program) {
    Outliner outliner = {.arena = arena, .scope = ARENA_NEW(arena, Outline)};
    const Outline *outline = outline_items(&outliner, program->items);
    table_release(&outliner.mentioned);
    return outline;
}

/* The digest */

static uint64_t mix(uint64_t hash, uint64_t value) {
    hash = (hash ^ value) * UINT64_C(0x9E3779B97F4A7C15);
    return hash ^ (hash >> 29);
}

uint64_t outline_digest(const Outline *outline) {
    uint64_t hash = 1;
    for (; outline; outline = outline->next) {
        hash = mix(hash, 2 + (uint64_t)outline->kind * SPACE_COUNT + outline->space);
        hash = mix(hash, outline->name ? outline->name->id : 0);
        hash = mix(hash, outline_digest(outline->hidden));
        hash = mix(hash, outline_digest(outline->inner));
    }
    return hash;
}
