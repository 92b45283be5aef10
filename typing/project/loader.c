#include "typing/project/loader.h"

#include "typing/support/limits.h"

Member *loader_new_member(Loader *loader, const Source *source, Location mention,
                          const Compiler *implied) {
    Member member = {source, mention, compiler_or(loader->host->compiler, implied),
                     compiler_dialect(loader->host->compiler, implied),
                     .is_quiet = loader->is_quiet};
    return arena_copy(&loader->plan->arena, &member, sizeof member);
}

void loader_add(Loader *loader, Steps *steps, Step step) {
    Step *added = arena_copy(&loader->plan->arena, &step, sizeof step);
    if (steps->last) {
        steps->last->next = added;
    } else {
        steps->first = added;
    }
    steps->last = added;
}

void loader_add_unknown(Loader *loader, Steps *steps) {
    if (!steps->last || steps->last->kind != STEP_UNKNOWN) {
        loader_add(loader, steps, (Step){.kind = STEP_UNKNOWN});
    }
}

void loader_add_filter(Loader *loader, Steps *steps, Steps hidden, const Alias *aliases) {
    Steps body = {0};
    loader_add(loader, &body, (Step){.kind = STEP_ALIAS, .aliases = aliases});
    loader_add(loader, steps,
               (Step){.kind = STEP_LOCAL, .hidden = hidden.first, .body = body.first});
}

uint32_t loader_capture(Loader *loader, Steps *steps, Steps body, bool is_isolated) {
    uint32_t basis = loader->plan->basis_count++;
    Step step = {
        .kind = STEP_CAPTURE, .body = body.first, .basis = basis, .is_isolated = is_isolated};
    loader_add(loader, steps, step);
    return basis;
}

Diagnostic *loader_report(Loader *loader, DiagnosticCode code, Location location,
                          const char *format, ...) {
    Plan *plan = loader->plan;
    va_list arguments;
    va_start(arguments, format);
    Diagnostic *diagnostic =
        diagnostic_add_list(loader->is_quiet ? &(DiagnosticList){0} : &plan->diagnostics,
                            &plan->arena, code, location, format, arguments);
    va_end(arguments);
    return diagnostic;
}

Diagnostic *loader_obstruct(Loader *loader, Location location, const char *format, ...) {
    Plan *plan = loader->plan;
    if (plan->obstacle) {
        return NULL;
    }
    va_list arguments;
    va_start(arguments, format);
    plan->obstacle = diagnostic_add_list(&(DiagnosticList){0}, &plan->arena, CODE_NOT_SUPPORTED,
                                         location, format, arguments);
    va_end(arguments);
    return plan->obstacle;
}

bool loader_has_tools(const Loader *loader, Location mention) {
    const Compiler *implied = project_implied_compiler(location_source(mention)->path);
    return compiler_or(loader->host->compiler, implied)->has_tools;
}

const char *loader_text(Loader *loader, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = arena_format_list(&loader->scratch, format, arguments);
    va_end(arguments);
    return text;
}

bool loader_enter(Loader *loader, Location location) {
    if (loader->depth == limit_nesting()) {
        loader_report(loader, CODE_LIMIT_EXCEEDED, location,
                      "the project is nested more than %u levels deep", limit_nesting());
        return false;
    }
    loader->depth++;
    return true;
}

void loader_leave(Loader *loader) {
    loader->depth--;
}

static ProjectFile *read_unit(Loader *loader, Format *format, const Source *source, Steps *steps) {
    ProjectFile *unit = ARENA_NEW(&loader->scratch, ProjectFile);
    table_put(&loader->units, source, NULL, unit);
    size_t floor = loader->scope.floor;
    loader->scope.floor = scope_mark(&loader->scope);
    unit->is_loading = true;
    format(loader, source, steps, unit);
    unit->is_loading = false;
    scope_restore(&loader->scope, loader->scope.floor);
    loader->scope.floor = floor;
    return unit;
}

void loader_read_root(Loader *loader, Format *format, const Source *root) {
    Steps steps = {0};
    usage_settle(&loader->usage, read_unit(loader, format, root, &steps)->exports);
    loader->plan->steps = steps.first;
}

static void report_cycle(Loader *loader, const Source *source, Location mention) {
    if (source == location_source(mention)) {
        loader_report(loader, CODE_DEPENDENCY_CYCLE, mention, "this file lists itself");
        return;
    }
    Diagnostic *diagnostic =
        loader_report(loader, CODE_DEPENDENCY_CYCLE, mention,
                      "`%s` depends on this file, which therefore cannot list it", source->path);
    diagnostic_hint(diagnostic, "move what both need to a project file of its own");
}

const ProjectFile *loader_import(Loader *loader, Format *format, const Source *source,
                                 Location mention, Steps *steps) {
    ProjectFile *unit = table_get(&loader->units, source, NULL);
    if (unit && unit->is_loading) {
        report_cycle(loader, source, mention);
        return NULL;
    }
    if (!unit && loader_enter(loader, mention)) {
        Steps body = {0};
        unit = read_unit(loader, format, source, &body);
        unit->basis = loader_capture(loader, steps, body, true);
        loader_leave(loader);
    }
    return unit;
}
