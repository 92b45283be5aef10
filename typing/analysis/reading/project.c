/* A project: its plan, and its members. */
#include "typing/analysis/files.h"
#include "typing/analysis/neighbours.h"
#include "typing/analysis/reading/fixity_pass.h"
#include "typing/analysis/reading/reading.h"

static const Source *host_source(void *context, const char *from, const char *path, int *error) {
    File *file = files_want_from(context, from, path);
    *error = file->error;
    return file->error ? NULL : &file->source;
}

static const char *host_respell(void *context, const char *path) {
    return files_respell(context, path);
}

static const Program *host_parse(void *context, const Member *member, const Program *const *others,
                                 size_t count) {
    Document *document = context;
    Unit *unit =
        member->program ? (Unit *)member->program : file_take_unit(file_of(member->source));
    Fixities fixities = fixities_initial(&document->session->names);
    for (size_t i = 0; i < count; i++) {
        program_declare_fixities(others[i], &fixities);
    }
    read_unit(document, unit, &member->dialect, &fixities);
    fixities_release(&fixities);
    return &unit->program;
}

static Definer host_find_definer(void *context, const Source *from, Namespace space,
                                 const Name *name) {
    return neighbours_ask(context, from->path, space, name ? name->text : NULL);
}

ProjectHost reading_host(Document *document, bool orders_members) {
    return (ProjectHost){host_source,
                         host_respell,
                         orders_members ? host_parse : NULL,
                         host_find_definer,
                         document,
                         &document->session->names,
                         document->session->library,
                         document_chosen_compiler(document),
                         document->options.defaults,
                         document->options.variables,
                         document->options.variable_count};
}

void reading_assign_units(Document *document, const Step *steps) {
    for (const Step *step = steps; step; step = step->next) {
        if (step->kind == STEP_SOURCE) {
            const Member *member = step->member;
            Unit *unit =
                member->program ? (Unit *)member->program : file_take_unit(file_of(member->source));
            unit->member = member;
            table_put(&document->sml->units, member, NULL, unit);
            VECTOR_PUSH(&document->sml->parsed, unit);
        }
        reading_assign_units(document, step->hidden);
        reading_assign_units(document, step->body);
    }
}

static void load_plan(Document *document, bool orders_members) {
    document_forget_plan(document);
    ProjectHost host = reading_host(document, orders_members);
    document->sml->plan = project_load(&host, &document->root->source);
    document->has_other_root = !orders_members;
}

void survey_project(Document *document) {
    load_plan(document, false);
}

static bool has_layout_changed(Document *document) {
    bool has_changed = !document->sml->plan || document->has_other_root;
    for (size_t i = 0; i < document->files.wanted.count && !has_changed; i++) {
        File *file = document->files.wanted.items[i];
        has_changed = file_refresh(document, file) && (file->error || !file->units_taken);
    }
    return has_changed;
}

/* Returns whether the order of some CM group may have changed. */
static bool read_members(Document *document) {
    Fixities left = fixity_pass_run(document, NULL, 0);
    fixities_release(&left);
    bool has_changed = false;
    for (size_t i = 0; i < document->sml->parsed.count; i++) {
        Unit *unit = document->sml->parsed.items[i];
        if (unit->member->is_in_group && unit->digested != unit->program.last_revision + 1) {
            uint64_t digest = project_digest(&unit->program);
            has_changed |= digest != unit->digest;
            unit->digest = digest;
            unit->digested = unit->program.last_revision + 1;
        }
    }
    return has_changed;
}

void read_project(Document *document) {
    if (has_layout_changed(document) || read_members(document)) {
        load_plan(document, true);
        reading_assign_units(document, document->sml->plan->steps);
        read_members(document);
    }
}
