/* Elaborates a whole program, and writes it after the parts of the library that it needs. */
#include "typing/fomega/elaborate/elaborator.h"

#include "typing/support/limits.h"

extern const Source FOMEGA_LIBRARY[];

/* The first item that is no part of the Core, or NULL. */
static const Item *find_module(const Item *item) {
    for (; item; item = item->next) {
        const Declaration *declaration = item->declaration;
        if (declaration->kind == DECLARATION_MODULE_LOCAL) {
            const Item *inner = find_module(declaration->module_local.hidden);
            inner = inner ? inner : find_module(declaration->module_local.visible);
            if (inner) {
                return inner;
            }
        } else if (declaration->kind >= DECLARATION_STRUCTURE) {
            return item;
        }
    }
    return NULL;
}

static void elaborate_items(FwElaborator *elaborator, const Item *item) {
    for (; item; item = item->next) {
        const Declaration *declaration = item->declaration;
        if (declaration->kind == DECLARATION_MODULE_LOCAL) {
            elaborate_items(elaborator, declaration->module_local.hidden);
            elaborate_items(elaborator, declaration->module_local.visible);
        } else {
            fw_elaborate_declarations(elaborator, declaration, &elaborator->declarations);
        }
    }
}

static bool is_needed(const FwElaborator *elaborator, const FwDefinition *definition) {
    for (; definition; definition = definition->next) {
        if (table_get(&elaborator->needed, definition->binder, NULL) ||
            is_needed(elaborator, definition->constructors)) {
            return true;
        }
    }
    return false;
}

/* A unit uses only earlier ones, so one pass from the end finds them all. */
static void choose_library(FwElaborator *elaborator, FwDeclarations *out) {
    const FomegaDocument *library = elaborator->library;
    for (size_t index = library->units.count; index--;) {
        const FwUnit *unit = library->units.items[index];
        bool is_chosen = is_needed(elaborator, unit->declaration->definitions);
        for (size_t use = 0; is_chosen && use < unit->uses.count; use++) {
            if (unit->uses.items[use].binder) {
                fw_need(elaborator, unit->uses.items[use].binder);
            }
        }
    }
    for (size_t index = 0; index < library->units.count; index++) {
        FwDeclaration *declaration = library->units.items[index]->declaration;
        if (is_needed(elaborator, declaration->definitions)) {
            VECTOR_PUSH(out, declaration);
        }
    }
}

/* Foreign types may mention each other in any order, so they are declared together. */
static void choose_foreign_types(FwElaborator *elaborator, FwDeclarations *out) {
    FwDeclaration *declaration = ARENA_NEW(elaborator->arena, FwDeclaration);
    declaration->form = FW_DECLARE_DATA;
    for (size_t index = elaborator->foreign_types.count; index--;) {
        elaborator->foreign_types.items[index]->next = declaration->definitions;
        declaration->definitions = elaborator->foreign_types.items[index];
    }
    if (declaration->definitions) {
        VECTOR_PUSH(out, declaration);
    }
}

/* An unused built-in function leaves its name to the program. */
static void reserve_built_ins(const FwElaborator *elaborator, FwPrinter *printer) {
    for (FwBuiltIn index = FW_BUILT_IN_NONE + 1; index < FW_BUILT_IN_COUNT; index++) {
        const FwBinder *binder = elaborator->library->checker.built_ins[index];
        if (binder->role != FW_ROLE_CONSTANT || table_get(&elaborator->needed, binder, NULL)) {
            fw_printer_reserve(printer, binder);
        }
    }
}

static bool write_section(FwPrinter *printer, const char *title, const FwDeclarations *section,
                          Buffer *out) {
    if (section->count) {
        buffer_format(out, "%s-- %s\n\n", out->bytes[out->length - 2] == '\n' ? "" : "\n", title);
    }
    for (size_t index = 0; index < section->count; index++) {
        if (!fw_printer_write_declaration(printer, section->items[index], out)) {
            return false;
        }
    }
    return true;
}

static bool write_program(FwElaborator *elaborator, Buffer *out) {
    const Discipline *discipline = elaborator->program->discipline;
    FwDeclarations library = {0};
    choose_library(elaborator, &library);
    choose_foreign_types(elaborator, &library);
    for (size_t index = 0; index < elaborator->constants.count; index++) {
        VECTOR_PUSH(&library, elaborator->constants.items[index]);
    }
    FwPrinter printer = fw_printer(elaborator->names, FW_LIMIT_OUTPUT);
    reserve_built_ins(elaborator, &printer);
    buffer_format(out, "-- Elaborated under %s. The strategy %s runs it as that discipline does.\n",
                  discipline->name, fomega_strategy_for(discipline)->name);
    bool is_whole = write_section(&printer, "From the Basis Library", &library, out) &&
                    write_section(&printer, "The program", &elaborator->declarations, out);
    buffer_truncate(out, out->length - (out->bytes[out->length - 2] == '\n'));
    fw_printer_release(&printer);
    VECTOR_RELEASE(&library);
    return is_whole;
}

static void release(FwElaborator *elaborator) {
    table_release(&elaborator->values);
    table_release(&elaborator->type_names);
    table_release(&elaborator->constructors);
    table_release(&elaborator->type_variables);
    table_release(&elaborator->needed);
    VECTOR_RELEASE(&elaborator->rebindings);
    VECTOR_RELEASE(&elaborator->opened);
    VECTOR_RELEASE(&elaborator->foreign_types);
    VECTOR_RELEASE(&elaborator->constants);
    VECTOR_RELEASE(&elaborator->declarations);
    arena_release(elaborator->arena);
    fomega_destroy(elaborator->library);
}

static bool elaborate(const CheckedProgram *program, Buffer *out) {
    Arena arena = {0};
    FwElaborator elaborator = {.program = program,
                               .library = fomega_create(FOMEGA_LIBRARY->path),
                               .arena = &arena,
                               .store = {.arena = &arena, .fuel = FW_LIMIT_OUTPUT}};
    elaborator.names = &elaborator.library->names;
    fomega_analyze(elaborator.library, FOMEGA_LIBRARY->text, FOMEGA_LIBRARY->length,
                   &(FomegaOptions){0});
    if (program->opens_prompt) {
        VECTOR_PUSH(&elaborator.opened, "Prompt_");
    }
    elaborate_items(&elaborator, program->items);
    bool is_whole =
        !elaborator.is_too_large && elaborator.store.fuel >= 0 && write_program(&elaborator, out);
    release(&elaborator);
    return is_whole;
}

const Strategy *fomega_strategy_for(const Discipline *discipline) {
    return strategy_named(discipline->of_non_values == GENERALIZE_NOTHING ? "std-cbv" : "ml-cbv");
}

const Diagnostic *fomega_elaborate(const CheckedProgram *program, Arena *arena, Buffer *out) {
    const Item *module = find_module(program->items);
    if (module) {
        return diagnostic_add(&(DiagnosticList){0}, arena, CODE_NOT_SUPPORTED,
                              (Location){&module->anchor, module->declaration->span},
                              "elaboration covers the Core, and this declares a module");
    }
    size_t length = out->length;
    if (elaborate(program, out)) {
        return NULL;
    }
    buffer_truncate(out, length);
    return diagnostic_add(
        &(DiagnosticList){0}, arena, CODE_LIMIT_EXCEEDED,
        (Location){&program->items->anchor, {0, 0}},
        "the elaborated program would exceed the limit of %d MB, of %u nested brackets, or of %d "
        "arms for one rule",
        FW_LIMIT_OUTPUT >> 20, limit_nesting(), FW_LIMIT_ARMS);
}
