#include "typing/project/project.h"

#include "typing/project/cm/cm.h"
#include "typing/project/declared.h"
#include "typing/project/mlb.h"
#include "typing/project/outline/outline.h"
#include "typing/support/path.h"
#include "typing/support/words.h"

bool project_is_project_file(const char *path) {
    return is_among(path_extension(path), "mlb cm");
}

const Compiler *project_implied_compiler(const char *path) {
    const char *extension = path_extension(path);
    return is_among(extension, "cm")    ? &COMPILER_SMLNJ
           : is_among(extension, "mlb") ? &COMPILER_MLTON
                                        : &COMPILER_ANY;
}

Loader *project_begin(const ProjectHost *host, const Source *root) {
    Loader *loader = memory_allocate(sizeof *loader);
    *loader = (Loader){.host = host, .root = root, .plan = memory_zeroed(1, sizeof(Plan))};
    return loader;
}

Plan *project_end(Loader *loader) {
    Plan *plan = loader->plan;
    scope_release(&loader->scope);
    usage_release(&loader->usage);
    table_release(&loader->units);
    table_release(&loader->reported);
    arena_release(&loader->scratch);
    free(loader);
    return plan;
}

const Step *project_make(Loader *loader, const Source *source, const char *path, Location mention) {
    Steps steps = {0};
    cm_make(loader, source, (Word){WORD_QUOTED, .text = path, .location = mention}, &steps);
    return steps.first;
}

Format *loader_format_of(const Source *source) {
    return is_among(path_extension(source->path), "cm") ? cm_read : mlb_read;
}

Plan *project_load(const ProjectHost *host, const Source *root) {
    Loader *loader = project_begin(host, root);
    loader_read_root(loader, loader_format_of(root), root);
    return project_end(loader);
}

void plan_destroy(Plan *plan) {
    if (plan) {
        arena_release(&plan->arena);
        free(plan);
    }
}

uint64_t project_digest(const Program *program) {
    Arena arena = {0};
    uint64_t digest = outline_digest(outline_program(&arena, program));
    arena_release(&arena);
    for (const Item *item = program->items; item; item = item->next) {
        for (uint32_t i = 0; i < item->fixity_change_count; i++) {
            digest = digest * 31 + item->fixity_changes[i].name->hash;
        }
    }
    return 2 * digest + declared_has_core(program->items);
}
