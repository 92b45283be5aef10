#include "typing/project/cm/group.h"

void group_release(Group *group) {
    VECTOR_RELEASE(&group->sources);
    VECTOR_RELEASE(&group->imports);
    table_release(&group->listed);
    for (int space = 0; space < SPACE_COUNT; space++) {
        table_release(&group->definitions[space]);
        table_release(&group->importers[space]);
    }
}

/* Sources */

/* Links what `outline` binds from `*last` on, and returns the new end of the list. */
static Definition **collect_definitions(Group *group, GroupSource *source, const Outline *outline,
                                        Definition **last) {
    for (; outline; outline = outline->next) {
        if (outline->kind == OUTLINE_LOCAL || outline->kind == OUTLINE_TOGETHER) {
            last = collect_definitions(group, source, outline->inner, last);
        } else if (outline->kind == OUTLINE_BIND && outline->name->length > 0) {
            *last = ARENA_NEW(&group->loader->scratch, Definition);
            **last = (Definition){{.name = outline->name, .space = outline->space}, source, NULL};
            last = &(*last)->next;
        } else if (outline->kind == OUTLINE_UNKNOWN) {
            group->lacks_sources = true;
        }
    }
    return last;
}

static void report_redefinition(Group *group, const Definition *first, const GroupSource *second) {
    Diagnostic *diagnostic = loader_report(
        group->loader, CODE_DUPLICATE_NAME, second->member->mention,
        "%s `%s` is defined by both `%s` and `%s`", namespace_noun(first->binding.space),
        first->binding.name->text, first->source->written, second->written);
    diagnostic_relate(diagnostic, first->source->member->mention, "the other is listed here");
}

static void enter_definitions(Group *group, GroupSource *source) {
    bool has_complained = false;
    for (Definition *each = source->definitions; each; each = each->next) {
        const Binding *binding = &each->binding;
        const Definition *first = group_find_definition(group, binding->space, binding->name);
        if (!first) {
            table_put(&group->definitions[binding->space], binding->name, NULL, each);
        } else if (first->source != source && !has_complained) {
            report_redefinition(group, first, source);
            has_complained = true;
        }
    }
}

void group_add_source(Group *group, GroupSource source) {
    Loader *loader = group->loader;
    Member *member = source.member;
    const GroupSource *earlier = table_get(&group->listed, member->source, NULL);
    if (earlier) {
        Diagnostic *diagnostic = loader_report(loader, CODE_INVALID_PROJECT, member->mention,
                                               "`%s` is listed twice", source.written);
        diagnostic_relate(diagnostic, earlier->member->mention, "it is first listed here");
        return;
    }
    GroupSource *added = arena_copy(&loader->scratch, &source, sizeof source);
    VECTOR_PUSH(&group->sources, added);
    table_put(&group->listed, member->source, NULL, added);
    if (loader->host->parse) {
        member->program = loader->host->parse(loader->host->context, member);
    }
    if (member->program) {
        added->outline = outline_program(&loader->scratch, member->program);
        collect_definitions(group, added, added->outline, &added->definitions);
        enter_definitions(group, added);
    }
}

/* Imports */

/* One module may well arrive by several routes. */
static bool conflicts(const Import *first, const Binding *second) {
    const Binding *other = environment_find(first->unit->exports, second->space, second->name);
    return other != second && module_contents(other) && module_contents(second);
}

static void report_conflict(Group *group, const Import *first, const Import *second,
                            const Binding *module) {
    Diagnostic *diagnostic =
        loader_report(group->loader, CODE_DUPLICATE_NAME, second->mention,
                      "`%s` and `%s` each export a different %s `%s`", first->written,
                      second->written, namespace_noun(module->space), module->name->text);
    diagnostic_relate(diagnostic, first->mention, "the other is listed here");
}

void group_add_import(Group *group, Import import) {
    Import *added = arena_copy(&group->loader->scratch, &import, sizeof import);
    VECTOR_PUSH(&group->imports, added);
    const Environment *exports = import.unit->exports;
    bool has_complained = false;
    for (uint32_t i = 0; i < exports->count; i++) {
        const Binding *module = exports->bindings[i];
        const Import *first = table_get(&group->importers[module->space], module->name, NULL);
        if (!first) {
            table_put(&group->importers[module->space], module->name, NULL, added);
        } else if (!has_complained && conflicts(first, module)) {
            report_conflict(group, first, added, module);
            has_complained = true;
        }
    }
    group_add_libraries(group, import.unit->libraries, import.mention);
    if (exports->is_incomplete) {
        *(import.unit->is_group ? &group->lacks_sources : &group->lacks_libraries) = true;
    }
}

void group_add_libraries(Group *group, unsigned libraries, Location mention) {
    for (unsigned library = 0; library < BUILT_IN_COUNT; library++) {
        if (libraries & ~group->libraries & (1U << library)) {
            group->library_mentions[library] = mention;
        }
    }
    group->libraries |= libraries;
}

/* Finding modules */

Definition *group_find_definition(const Group *group, Namespace space, const Name *name) {
    return table_get(&group->definitions[space], name, NULL);
}

const Binding *group_find_import(const Group *group, Namespace space, const Name *name) {
    const Import *import = table_get(&group->importers[space], name, NULL);
    const Binding *module = import ? environment_find(import->unit->exports, space, name) : NULL;
    const ProjectHost *host = group->loader->host;
    for (BuiltIn library = BUILT_IN_COUNT; !module && library-- > 0;) {
        if (group->libraries & (1U << library)) {
            module = host->built_in(host->context, library, space, name);
        }
    }
    return module;
}

const Binding *group_find(const Group *group, Namespace space, const Name *name) {
    const Definition *definition = group_find_definition(group, space, name);
    return definition ? &definition->binding : group_find_import(group, space, name);
}

const Environment *module_contents(const Binding *module) {
    switch (module->space) {
    case SPACE_SIGNATURE:
        return module->signature.environment;
    case SPACE_FUNCTOR:
        return module->functor ? module->functor->result : NULL;
    default:
        return module->structure;
    }
}

void module_set_contents(Binding *module, const Environment *contents, Arena *arena) {
    switch (module->space) {
    case SPACE_SIGNATURE:
        module->signature.environment = contents;
        break;
    case SPACE_FUNCTOR:
        module->functor = arena_copy(arena, &(Functor){.result = contents}, sizeof(Functor));
        break;
    default:
        module->structure = contents;
        break;
    }
}
