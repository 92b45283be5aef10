/* A lone file: what it `use`s and makes, and the company that it needs. */
#include "typing/analysis/files.h"
#include "typing/analysis/neighbours.h"
#include "typing/analysis/reading/fixity_pass.h"
#include "typing/analysis/reading/loads.h"
#include "typing/analysis/reading/reading.h"
#include "typing/project/company.h"

#include <string.h>

typedef struct Reading {
    Document *document;
    Dialect dialect;
    Fixities *fixities;
    Script *script;
    size_t depth;
    /* The rest is of one unit. */
    Unit *unit;
    Sniffer sniffer;
    size_t parsed_mark; /* The length of the document's `parsed` once it had the unit. */
    ScriptMark script_mark;
} Reading;

static void read_with_uses(Reading reading, Unit *unit);

static Unit *read_used(Reading *reading, File *file, Location location) {
    Unit *user = reading->unit;
    if (file->is_being_parsed) {
        diagnostic_add(&user->use_diagnostics, &user->use_arena, CODE_DEPENDENCY_CYCLE, location,
                       "`%s` is used while it is still being read", file->source.path);
        return NULL;
    }
    if (reading->depth > LIMIT_USE_DEPTH || file->units_taken >= LIMIT_USES_OF_FILE) {
        diagnostic_add(&user->use_diagnostics, &user->use_arena, CODE_LIMIT_EXCEEDED, location,
                       "this goes past the limit of %d uses of one file, or %d inside one another",
                       LIMIT_USES_OF_FILE, LIMIT_USE_DEPTH);
        return NULL;
    }
    Unit *unit = file_take_unit(file);
    read_with_uses(*reading, unit);
    return unit;
}

static void follow(Reading *reading, const Item *item, const Load *load, bool does_more) {
    Unit *user = reading->unit;
    Use use = {item, !does_more, .location = load->location};
    bool names_project = load->is_project && load->path.text;
    bool is_anchored = names_project && load->path.text[0] == '$';
    File *file = is_anchored ? NULL : loads_find(reading->document, user, load);
    if (names_project && (file || is_anchored)) {
        use.project = arena_copy_text(&user->use_arena, load->path.text, strlen(load->path.text));
        use.project_source = file ? &file->source : NULL;
    } else if (file) {
        use.unit = read_used(reading, file, load->location);
    }
    VECTOR_PUSH(&user->uses, use);
    loads_note_outcome(reading->document, load, use.unit || use.project);
}

static void notice_item(void *context, const Item *item, size_t position) {
    Reading *reading = context;
    if (!position) {
        unit_forget_uses(reading->unit);
        reading->document->sml->parsed.count = reading->parsed_mark;
        reading->sniffer = (Sniffer){.source = &reading->unit->file->source};
        script_rewind(reading->script, reading->script_mark);
    }
    if (!script_may_load(reading->script, &reading->sniffer, item)) {
        script_pass(reading->script, item);
        return;
    }
    ScriptResult result = script_run(reading->script, item);
    for (size_t i = 0; i < result.loads.count; i++) {
        follow(reading, item, &result.loads.items[i], result.does_more);
    }
    VECTOR_RELEASE(&result.loads);
}

/* A file that it loads may declare fixities, so the parser must hear of each in its turn. */
static bool pass_if_inert(Reading *reading) {
    const Program *program = &reading->unit->program;
    for (const Item *item = program->items; item; item = item->next) {
        if (script_may_load(reading->script, &reading->sniffer, item)) {
            return false;
        }
        script_pass(reading->script, item);
    }
    program_declare_fixities(program, reading->fixities);
    return true;
}

static void read_with_uses(Reading reading, Unit *unit) {
    Document *document = reading.document;
    if (!(reading.dialect.forbidden & EXTENSION_QUOTATIONS) &&
        script_turns_on_quotations(reading.script, &unit->file->source)) {
        reading.dialect.allowed |= EXTENSION_QUOTATIONS;
    }
    VECTOR_PUSH(&document->sml->parsed, unit);
    reading.depth++;
    reading.unit = unit;
    reading.sniffer = (Sniffer){.source = &unit->file->source};
    reading.parsed_mark = document->sml->parsed.count;
    reading.script_mark = script_mark(reading.script);
    /* Its items may have been parsed under the fixities of a file that it no longer loads. */
    if (unit->has_loaded ||
        !read_unit_quickly(document, unit, &reading.dialect, reading.fixities) ||
        !pass_if_inert(&reading)) {
        unit->file->is_being_parsed = true;
        read_unit_fully(document, unit, &reading.dialect, reading.fixities,
                        (ItemListener){notice_item, &reading});
        unit->file->is_being_parsed = false;
    }
    unit->has_loaded = unit->uses.count > 0;
}

void survey_standalone(Document *document) {
    document_forget_plan(document);
    Names *names = &document->session->names;
    Fixities fixities = fixities_initial(names);
    for (size_t i = 0; i < document->sml->inherited.count; i++) {
        fixities_declare(&fixities, document->sml->inherited.items[i].name,
                         document->sml->inherited.items[i].after);
    }
    const Compiler *compiler = document_compiler(document);
    ScriptOptions options = {(compiler->prompt & LIBRARY_BIT(SMLNJ_PROMPT)) != 0,
                             (compiler->additions & LIBRARY_BIT(POLYML)) != 0};
    Reading reading = {document,
                       compiler_dialect(document_chosen_compiler(document), &COMPILER_ANY),
                       &fixities, .script = script_create(names, options)};
    read_with_uses(reading, file_take_unit(document->root));
    script_destroy(reading.script);
    fixities_release(&fixities);
}

/* Projects */

typedef VECTOR(const Step *) StepLists;

/* In the order of their effects, since only the first to import a project has its steps. */
static void make_projects(Loader *loader, Unit *unit, StepLists *made) {
    for (size_t i = 0; i < unit->uses.count; i++) {
        Use *use = &unit->uses.items[i];
        if (use->unit) {
            make_projects(loader, use->unit, made);
        } else if (use->project) {
            use->steps = project_make(loader, use->project_source, use->project, use->location);
            VECTOR_PUSH(made, use->steps);
        }
    }
}

/* Company */

/* A program that makes a project, or loads what cannot be seen, says itself what it needs. */
static bool may_join_neighbours(const Document *document) {
    bool may_join = document->options.joins_neighbours;
    for (size_t i = 0; may_join && i < document->sml->parsed.count; i++) {
        const Unit *unit = document->sml->parsed.items[i];
        for (size_t j = 0; j < unit->uses.count; j++) {
            may_join &= unit->uses.items[j].unit != NULL;
        }
    }
    return may_join;
}

/* What it gives lives in the document's arena. */
static LooseFiles loose_files(Document *document) {
    size_t count = document->sml->parsed.count;
    const Program **programs = ARENA_ARRAY(&document->arena, const Program *, count);
    for (size_t i = 0; i < count; i++) {
        programs[i] = &document->sml->parsed.items[(i + 1) % count]->program;
    }
    return (LooseFiles){programs, count, document->options.guests, document->options.guest_count};
}

bool document_needs_company(Document *document) {
    if (document->kind != DOCUMENT_SML || !may_join_neighbours(document)) {
        return false;
    }
    ProjectHost host = reading_host(document, false);
    Loader *loader = project_begin(&host, &document->root->source);
    bool is_needed = company_is_needed(loader, loose_files(document));
    plan_destroy(project_end(loader));
    return is_needed;
}

/* Returns whether they differ from those that the root has just been read under. */
static bool inherit_fixities(Document *document, const Fixities *fixities) {
    document->sml->inherited.count = 0;
    for (size_t i = 0; i < fixities->changes.count; i++) {
        VECTOR_PUSH(&document->sml->inherited, fixities->changes.items[i]);
    }
    return fixities->fingerprint != document->sml->parsed.items[0]->fixities;
}

/* Returns whether the root must be read again. */
static bool read_once(Document *document) {
    survey_standalone(document);
    neighbours_forget_answers(document);
    ProjectHost host = reading_host(document, true);
    Loader *loader = project_begin(&host, &document->root->source);
    StepLists made = {0};
    if (document->sml->seeks_company && may_join_neighbours(document)) {
        /* First, so that they are reported in this order, under these spellings. */
        for (size_t i = 0; i < document->options.guest_count; i++) {
            files_want(document, document->options.guests[i]);
        }
        company_gather(loader, loose_files(document));
    }
    make_projects(loader, document->sml->parsed.items[0], &made);
    document->sml->plan = project_end(loader);

    reading_assign_units(document, document->sml->plan->steps);
    for (size_t i = 0; i < made.count; i++) {
        reading_assign_units(document, made.items[i]);
    }
    Fixities fixities = fixity_pass_run(document, made.items, made.count);
    bool has_other_fixities = inherit_fixities(document, &fixities);
    fixities_release(&fixities);
    VECTOR_RELEASE(&made);
    return has_other_fixities;
}

void read_standalone(Document *document) {
    if (read_once(document)) {
        read_once(document);
    }
}
