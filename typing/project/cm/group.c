#include "typing/project/cm/group.h"

#include "typing/project/locate.h"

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
static ModuleDefinition **collect_definitions(Group *group, GroupSource *source,
                                              const Outline *outline, ModuleDefinition **last) {
    for (; outline; outline = outline->next) {
        if (outline->kind == OUTLINE_LOCAL || outline->kind == OUTLINE_TOGETHER) {
            last = collect_definitions(group, source, outline->inner, last);
        } else if (outline->kind == OUTLINE_BIND && outline->name->length > 0) {
            *last = ARENA_NEW(&group->loader->scratch, ModuleDefinition);
            **last =
                (ModuleDefinition){{.name = outline->name, .space = outline->space}, source, NULL};
            last = &(*last)->next;
        } else if (outline->kind == OUTLINE_UNKNOWN) {
            source->may_hide_modules = true;
        }
    }
    return last;
}

static void report_redefinition(Group *group, const ModuleDefinition *first,
                                const GroupSource *second) {
    Diagnostic *diagnostic = loader_report(
        group->loader, CODE_DUPLICATE_NAME, second->member->mention,
        "%s `%s` is defined by both `%s` and `%s`", namespace_noun(first->binding.space),
        first->binding.name->text, first->source->written, second->written);
    diagnostic_relate(diagnostic, first->source->member->mention, "the other is listed here");
}

static void enter_definitions(Group *group, GroupSource *source, bool reports) {
    for (ModuleDefinition *each = source->definitions; each; each = each->next) {
        const Binding *binding = &each->binding;
        const ModuleDefinition *first = group_find_definition(group, binding->space, binding->name);
        if (!first) {
            table_put(&group->definitions[binding->space], binding->name, NULL, each);
        } else if (first->source != source && reports) {
            report_redefinition(group, first, source);
            reports = false;
        }
    }
}

static void parse_source(Group *group, GroupSource *source, const Program *const *others,
                         size_t count) {
    const ProjectHost *host = group->loader->host;
    source->member->program = host->parse(host->context, source->member, others, count);
    source->outline = outline_program(&group->loader->scratch, source->member->program);
    source->may_hide_modules = false;
    source->definitions = NULL;
    collect_definitions(group, source, source->outline, &source->definitions);
}

static bool declares_fixities(const Program *program) {
    const Item *item = program && program->has_fixity_changes ? program->items : NULL;
    while (item && !item->fixity_change_count) {
        item = item->next;
    }
    return item != NULL;
}

/* Which fixities a source sees depends on the modules that it uses, which only a parse can tell. So
 * one that does not parse without any is given those of all the others. */
static void parse_with_all_fixities(Group *group) {
    VECTOR(const Program *) declarers = {0};
    for (size_t i = 0; i < group->sources.count; i++) {
        if (declares_fixities(group->sources.items[i]->member->program)) {
            VECTOR_PUSH(&declarers, group->sources.items[i]->member->program);
        }
    }
    for (size_t i = 0; declarers.count && i < group->sources.count; i++) {
        if (group->sources.items[i]->member->program->has_errors) {
            parse_source(group, group->sources.items[i], declarers.items, declarers.count);
        }
    }
    VECTOR_RELEASE(&declarers);
}

void group_finish_sources(Group *group) {
    if (group->compiler->shares_top_level) {
        parse_with_all_fixities(group);
    }
    for (int space = 0; space < SPACE_COUNT; space++) {
        table_release(&group->definitions[space]);
    }
    for (size_t i = 0; i < group->sources.count; i++) {
        enter_definitions(group, group->sources.items[i], true);
        group->lacks_sources |= group->sources.items[i]->may_hide_modules;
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
        parse_source(group, added, NULL, 0);
        /* The preprocessor may ask about them. */
        enter_definitions(group, added, false);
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
    group->libraries |= import.unit->libraries;
    if (exports->is_incomplete) {
        *(import.unit->is_group ? &group->lacks_sources : &group->lacks_libraries) = true;
        group->may_have_other_basis |= !import.unit->is_group;
    }
}

void group_add_library(Group *group, const KnownLibrary *known, Location mention) {
    locate_note_library(group->loader, known, mention);
    group->libraries |= known->part ? 0 : 1U << known->library;
}

/* Finding modules */

ModuleDefinition *group_find_definition(const Group *group, Namespace space, const Name *name) {
    return table_get(&group->definitions[space], name, NULL);
}

const Binding *group_find_built_in(const Group *group, unsigned libraries, Namespace space,
                                   const Name *name) {
    libraries |= libraries & LIBRARY_BIT(BASIS) ? group->compiler->additions : 0;
    return library_find_among(group->loader->host->library, libraries, space, name);
}

const Binding *group_find_import(const Group *group, Namespace space, const Name *name) {
    const Import *import = table_get(&group->importers[space], name, NULL);
    const Binding *module = import ? environment_find(import->unit->exports, space, name) : NULL;
    return module ? module
                  : group_find_built_in(group, group->libraries | LIBRARY_BIT(BASIS), space, name);
}

const Binding *group_find(const Group *group, Namespace space, const Name *name) {
    const ModuleDefinition *definition = group_find_definition(group, space, name);
    return definition ? &definition->binding : group_find_import(group, space, name);
}
