#include "typing/project/outline/evaluation.h"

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

static void module_set_contents(Binding *module, const Environment *contents, Arena *arena) {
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

/* A module's value is its contents, or NULL if they are unknown. */
static const Environment *evaluate(OutlineEvaluator *evaluator, const Outline *outline) {
    Scope *scope = evaluator->scope;
    size_t mark = scope_mark(scope);
    const Environment *contents = NULL;
    const Binding *module = NULL;
    evaluator->depth++;
    if (outline->kind == OUTLINE_NAME) {
        module = scope_find(scope, outline->space, outline->name);
        module = module ? module
                        : evaluator->find_free(evaluator->context, outline->space, outline->name);
    } else if (outline->kind == OUTLINE_SELECT) {
        const Environment *parent = evaluate(evaluator, outline->inner);
        module = parent ? environment_find(parent, SPACE_STRUCTURE, outline->name) : NULL;
    } else if (outline->kind == OUTLINE_BODY) {
        outline_run(evaluator, outline->inner);
        contents = scope_capture(scope, mark, evaluator->arena);
    } else if (outline->kind == OUTLINE_LET) {
        outline_run(evaluator, outline->hidden);
        contents = evaluate(evaluator, outline->inner);
    }
    evaluator->depth--;
    scope_restore(scope, mark);
    return module ? module_contents(module) : contents;
}

static void open_contents(Scope *scope, const Environment *contents) {
    for (uint32_t i = 0; contents && i < contents->count; i++) {
        if (contents->bindings[i]->space == SPACE_STRUCTURE) {
            scope_push(scope, contents->bindings[i]);
        }
    }
    if (!contents || contents->is_incomplete) {
        scope_push(scope, NULL);
    }
}

/* For OUTLINE_BIND and OUTLINE_OPEN. */
static void bind(OutlineEvaluator *evaluator, const Outline *outline, const Environment *contents) {
    if (outline->kind == OUTLINE_OPEN) {
        open_contents(evaluator->scope, contents);
        return;
    }
    Binding *module = ARENA_NEW(evaluator->arena, Binding);
    *module = (Binding){.name = outline->name, .space = outline->space};
    module_set_contents(module, contents, evaluator->arena);
    scope_push(evaluator->scope, module);
}

static void run_together(OutlineEvaluator *evaluator, const Outline *list) {
    size_t count = 0;
    for (const Outline *each = list; each; each = each->next) {
        count++;
    }
    const Environment **values = ARENA_ARRAY(evaluator->arena, const Environment *, count);
    size_t index = 0;
    for (const Outline *each = list; each; each = each->next) {
        values[index++] = evaluate(evaluator, each->inner);
    }
    for (const Outline *each = list; each; each = each->next) {
        bind(evaluator, each, *values++);
    }
}

static void run_local(OutlineEvaluator *evaluator, const Outline *local) {
    size_t start = scope_mark(evaluator->scope);
    outline_run(evaluator, local->hidden);
    size_t middle = scope_mark(evaluator->scope);
    outline_run(evaluator, local->inner);
    scope_hide(evaluator->scope, start, middle);
}

void outline_run(OutlineEvaluator *evaluator, const Outline *list) {
    evaluator->depth++;
    for (const Outline *outline = list; outline; outline = outline->next) {
        switch (outline->kind) {
        case OUTLINE_UNKNOWN:
            scope_push(evaluator->scope, NULL);
            break;
        case OUTLINE_LOCAL:
            run_local(evaluator, outline);
            break;
        case OUTLINE_BIND:
        case OUTLINE_OPEN:
            bind(evaluator, outline, evaluate(evaluator, outline->inner));
            break;
        case OUTLINE_TOGETHER:
            run_together(evaluator, outline->inner);
            break;
        default:
            evaluate(evaluator, outline);
            break;
        }
    }
    evaluator->depth--;
}
