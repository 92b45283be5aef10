#include "typing/project/declared.h"

void declared_by_pattern(const Pattern *pattern, NameVisitor visitor) {
    switch (pattern->kind) {
    case PATTERN_IDENTIFIER:
        if (!pattern->identifier.qualifiers) {
            visitor.visit(visitor.context, SPACE_VALUE, pattern->identifier.name);
        }
        break;
    case PATTERN_RECORD:
        for (const Field *field = pattern->row.fields; field; field = field->next) {
            declared_by_pattern(field->pattern, visitor);
        }
        break;
    case PATTERN_LIST:
    case PATTERN_VECTOR:
    case PATTERN_ALTERNATIVES:
        for (const Pattern *element = pattern->elements; element; element = element->next) {
            declared_by_pattern(element, visitor);
        }
        break;
    case PATTERN_CONSTRUCTED:
        declared_by_pattern(pattern->constructed.argument, visitor);
        break;
    case PATTERN_TYPED:
        declared_by_pattern(pattern->typed.pattern, visitor);
        break;
    case PATTERN_LAYERED:
        declared_by_pattern(pattern->layered.variable, visitor);
        declared_by_pattern(pattern->layered.pattern, visitor);
        break;
    default:
        break;
    }
}

static void visit_constructors(const ConstructorBinding *constructors, NameVisitor visitor) {
    for (; constructors; constructors = constructors->next) {
        visitor.visit(visitor.context, SPACE_VALUE, constructors->name.name);
    }
}

static void visit_types(const TypeBinding *types, NameVisitor visitor) {
    for (; types; types = types->next) {
        visitor.visit(visitor.context, SPACE_TYPE, types->name.name);
        visit_constructors(types->constructors, visitor);
    }
}

static void visit_modules(const ModuleBinding *modules, Namespace space, NameVisitor visitor) {
    for (; modules; modules = modules->next) {
        visitor.visit(visitor.context, space, modules->name.name);
    }
}

static void visit_declarations(const Declaration *declarations, NameVisitor visitor) {
    for (; declarations; declarations = declarations->next) {
        declared_by(declarations, visitor);
    }
}

void declared_by(const Declaration *declaration, NameVisitor visitor) {
    switch (declaration->kind) {
    case DECLARATION_VALUE:
    case DECLARATION_FUNCTION:
        for (const ValueBinding *each = declaration->value.bindings; each; each = each->next) {
            declared_by_pattern(each->pattern, visitor);
        }
        break;
    case DECLARATION_TYPE:
        visit_types(declaration->types, visitor);
        break;
    case DECLARATION_DATATYPE:
    case DECLARATION_ABSTYPE:
        visit_types(declaration->datatype.group.datatypes, visitor);
        visit_types(declaration->datatype.group.abbreviations, visitor);
        visit_declarations(declaration->datatype.body, visitor);
        break;
    case DECLARATION_REPLICATION:
        visitor.visit(visitor.context, SPACE_TYPE, declaration->replication->name.name);
        break;
    case DECLARATION_EXCEPTION:
        visit_constructors(declaration->exceptions, visitor);
        break;
    case DECLARATION_LOCAL:
        visit_declarations(declaration->local.visible, visitor);
        break;
    case DECLARATION_MODULE_LOCAL:
        for (const Item *item = declaration->module_local.visible; item; item = item->next) {
            declared_by(item->declaration, visitor);
        }
        break;
    case DECLARATION_STRUCTURE:
        visit_modules(declaration->modules, SPACE_STRUCTURE, visitor);
        break;
    case DECLARATION_SIGNATURE:
        visit_modules(declaration->modules, SPACE_SIGNATURE, visitor);
        break;
    case DECLARATION_FUNCTOR:
        visit_modules(declaration->modules, SPACE_FUNCTOR, visitor);
        break;
    default:
        break;
    }
}

typedef struct Sought {
    Namespace space;
    const Name *name;
    bool is_found;
} Sought;

static void compare(void *context, Namespace space, const Name *name) {
    Sought *sought = context;
    sought->is_found |= space == sought->space && name == sought->name;
}

bool declared_includes(const Declaration *declaration, Namespace space, const Name *name) {
    Sought sought = {space, name, false};
    declared_by(declaration, (NameVisitor){compare, &sought});
    return sought.is_found;
}

bool declared_has_core(const Item *items) {
    for (; items; items = items->next) {
        const Declaration *declaration = items->declaration;
        if (declaration->kind == DECLARATION_MODULE_LOCAL
                ? declared_has_core(declaration->module_local.visible)
                : declaration->kind < DECLARATION_STRUCTURE) {
            return true;
        }
    }
    return false;
}
