#include "typing/project/project.h"

#include "typing/project/cm/cm.h"
#include "typing/project/cm/outline.h"
#include "typing/project/mlb.h"
#include "typing/project/path.h"

bool project_is_project_file(const char *path) {
    return is_among(project_path_extension(path), "mlb cm");
}

Plan *project_load(const ProjectHost *host, const Source *root) {
    Loader loader = {.host = host, .plan = memory_zeroed(1, sizeof(Plan))};
    bool is_cm = is_among(project_path_extension(root->path), "cm");
    loader_read_root(&loader, is_cm ? cm_read : mlb_read, root);
    scope_release(&loader.scope);
    usage_release(&loader.usage);
    table_release(&loader.units);
    arena_release(&loader.scratch);
    return loader.plan;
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
    return digest;
}
