#include "typing/basis/library.h"

#include "typing/core/lookup.h"
#include "typing/modules/items.h"
#include "typing/modules/realize.h"
#include "typing/modules/signatures.h"
#include "typing/syntax/parse.h"

#include <string.h>

extern const Source BASIS_INTERFACE[];
extern const Source SMLNJ_BASIS_INTERFACE[];
extern const Source SMLNJ_LIB_INTERFACE[];
extern const Source ML_YACC_INTERFACE[];

/* One top-level declaration. */
typedef struct Entry {
    BuiltIn library;
    const Source *source;
    Span span;
    Program program;
    const Environment *bindings; /* NULL until it is loaded. */
} Entry;

struct Library {
    Foundation foundation;
    uint64_t visits;
    Arena arena;
    Checker checker;
    Binding primitive; /* The structure Primitive. */
    VECTOR(Export) exports;
    Table entries[BUILT_IN_COUNT][SPACE_COUNT]; /* By name. */
    bool is_indexed[BUILT_IN_COUNT];
    BuiltIn loading; /* The one whose declaration is being checked. */
};

/* The index */

static void export(Library *library, Namespace space, const Name *name, Entry *entry) {
    VECTOR_PUSH(&library->exports, (Export){entry->library, space, name, entry});
    table_put(&library->entries[entry->library][space], name, NULL, entry);
}

static Namespace space_of(TokenKind keyword) {
    switch (keyword) {
    case TOKEN_VAL:
    case TOKEN_EXCEPTION:
        return SPACE_VALUE;
    case TOKEN_STRUCTURE:
        return SPACE_STRUCTURE;
    case TOKEN_SIGNATURE:
        return SPACE_SIGNATURE;
    case TOKEN_FUNCTOR:
        return SPACE_FUNCTOR;
    default:
        return SPACE_TYPE;
    }
}

/* Reads from a declaration's first line the name that it binds, and a datatype's constructors. */
static Entry *index_declaration(Library *library, BuiltIn which, const Source *source, Span line) {
    Entry *entry = ARENA_NEW(&library->arena, Entry);
    *entry = (Entry){.library = which, .source = source, .span = {line.start, source->length}};
    Lexer lexer = lexer_create(library->foundation.names, source, line);
    TokenKind keyword = lexer_next(&lexer).kind;
    Token token = lexer_next(&lexer);
    while (token.kind != TOKEN_IDENTIFIER && token.kind != TOKEN_END_OF_FILE) {
        token = lexer_next(&lexer);
    }
    export(library, space_of(keyword), token.name, entry);
    while (keyword == TOKEN_DATATYPE && (token = lexer_next(&lexer)).kind != TOKEN_END_OF_FILE) {
        if (token.kind == TOKEN_EQUALS || token.kind == TOKEN_BAR) {
            export(library, SPACE_VALUE, lexer_next(&lexer).name, entry);
        }
    }
    return entry;
}

static void index_source(Library *library, BuiltIn which, const Source *source) {
    Entry *previous = NULL;
    for (uint32_t start = 0, end; start < source->length; start = end + 1) {
        const char *line = source->text + start;
        const char *newline = memchr(line, '\n', source->length - start);
        end = newline ? (uint32_t)(newline - source->text) : source->length;
        if (line[0] >= 'a' && line[0] <= 'z' && strncmp(line, "end", 3) != 0) {
            if (previous) {
                previous->span.end = start;
            }
            previous = index_declaration(library, which, source, (Span){start, end});
        }
    }
}

static void index_library(Library *library, BuiltIn which) {
    static const Source *const SOURCES[] = {BASIS_INTERFACE, SMLNJ_BASIS_INTERFACE,
                                            SMLNJ_LIB_INTERFACE, ML_YACC_INTERFACE};
    for (const Source *source = SOURCES[which]; !library->is_indexed[which] && source->path;
         source++) {
        index_source(library, which, source);
    }
    library->is_indexed[which] = true;
}

/* Loading */

/* A specification at top level declares what it describes, with types older than any program's. */
static void check_entry(Checker *checker, const Item *item) {
    const Specification *specification = item->declaration->specification;
    if (item->declaration->kind != DECLARATION_SPECIFICATION) {
        check_item(checker, item);
        return;
    }
    ItemFrame frame = checker_enter_item(checker, item);
    if (specification->kind == SPECIFICATION_STRUCTURE) {
        const ModuleBinding *syntax = specification->structures;
        Signature signature = check_signature(checker, syntax->signature);
        Binding *binding = checker_new_binding(checker, SPACE_STRUCTURE, syntax->name, NULL);
        checker->path = checker_extend_path(checker, NULL, binding->name);
        checker->types.makes_built_ins = true;
        binding->structure = realize_afresh(checker, signature);
        scope_push(&checker->scope, binding);
    } else {
        checker->types.makes_built_ins = true;
        check_specification(checker, specification, scope_mark(&checker->scope), UINT32_MAX);
    }
    checker_leave_item(checker, frame);
}

/* One declaration may be loaded in the middle of another, which it must neither see nor disturb. */
static void load(Library *library, Entry *entry) {
    Checker *checker = &library->checker;
    Checker outer = *checker;
    BuiltIn outer_library = library->loading;
    library->loading = entry->library;
    checker->scope.floor = scope_mark(&checker->scope);
    checker->scratch = (Arena){0};
    checker->path = NULL;
    checker->binds_type_variables = checker->types.makes_built_ins = false;
    checker->types.functor = 0;

    entry->program = parse_interface(library->foundation.names, entry->source, entry->span);
    check_entry(checker, entry->program.items);
    entry->bindings = scope_capture(&checker->scope, checker->scope.floor, &library->arena);

    scope_restore(&checker->scope, checker->scope.floor);
    arena_release(&checker->scratch);
    library->loading = outer_library;
    checker->scope.floor = outer.scope.floor;
    checker->scratch = outer.scratch;
    checker->path = outer.path;
    checker->binds_type_variables = outer.binds_type_variables;
    checker->types.makes_built_ins = outer.types.makes_built_ins;
    checker->types.functor = outer.types.functor;
}

const Binding *library_find(Library *library, BuiltIn which, Namespace space, const Name *name) {
    const Environment *top_level = library->foundation.primitives->top_level;
    const Binding *primitive =
        which == BUILT_IN_BASIS ? environment_find(top_level, space, name) : NULL;
    if (primitive) {
        return primitive;
    }
    if (!library->is_indexed[which]) {
        index_library(library, which);
    }
    Entry *entry = table_get(&library->entries[which][space], name, NULL);
    if (entry && !entry->program.root) {
        load(library, entry);
    }
    return entry && entry->bindings ? environment_find(entry->bindings, space, name) : NULL;
}

const Export *library_exports(Library *library, BuiltIn which, size_t *count) {
    index_library(library, which);
    *count = library->exports.count;
    return library->exports.items;
}

static const Binding *find(void *context, Namespace space, const Name *name) {
    return library_find(context, BUILT_IN_BASIS, space, name);
}

static const Binding *find_from_inside(void *context, Namespace space, const Name *name) {
    Library *library = context;
    if (space == SPACE_STRUCTURE && name == library->primitive.name) {
        return &library->primitive;
    }
    const Binding *own = library_find(library, library->loading, space, name);
    return own ? own : find(library, space, name);
}

static void suggest(void *context, Namespace space, Spelling *spelling) {
    const Library *library = context;
    const Environment *top_level = library->foundation.primitives->top_level;
    for (uint32_t i = 0; i < top_level->count; i++) {
        if (top_level->bindings[i]->space == space) {
            spelling_consider(spelling, top_level->bindings[i]->name);
        }
    }
    for (size_t i = 0; i < library->exports.count; i++) {
        if (library->exports.items[i].space == space &&
            library->exports.items[i].library == BUILT_IN_BASIS) {
            spelling_consider(spelling, library->exports.items[i].name);
        }
    }
}

Library *library_create(Names *names) {
    Library *library = memory_zeroed(1, sizeof(Library));
    TypeStore store = {.arena = &library->arena,
                       .names = names,
                       .visits = &library->visits,
                       .makes_built_ins = true,
                       .fuel = INT64_MAX};
    const Primitives *primitives = primitives_create(&store);
    library->foundation =
        (Foundation){names, primitives, &library->visits, {find, suggest, library}};
    library->primitive = (Binding){.name = names_intern_text(names, "Primitive"),
                                   .space = SPACE_STRUCTURE,
                                   .structure = primitives->structure};
    library->checker =
        checker_create(&library->foundation,
                       (CheckOptions){.discipline = discipline_default(), .is_library = true});
    library->checker.outer.find = find_from_inside;
    index_library(library, BUILT_IN_BASIS);
    return library;
}

void library_destroy(Library *library) {
    checker_release(&library->checker);
    for (size_t i = 0; i < library->exports.count; i++) {
        program_destroy(&library->exports.items[i].entry->program);
    }
    for (size_t i = 0; i < (size_t)BUILT_IN_COUNT * SPACE_COUNT; i++) {
        table_release(&library->entries[i / SPACE_COUNT][i % SPACE_COUNT]);
    }
    VECTOR_RELEASE(&library->exports);
    arena_release(&library->arena);
    free(library);
}

const Foundation *library_foundation(const Library *library) {
    return &library->foundation;
}

const Diagnostic *library_verify(Library *library) {
    for (BuiltIn which = 0; which < BUILT_IN_COUNT; which++) {
        index_library(library, which);
    }
    for (size_t i = 0; i < library->exports.count; i++) {
        Export exported = library->exports.items[i];
        library_find(library, exported.library, exported.space, exported.name);
        for (const Item *item = exported.entry->program.items; item; item = item->next) {
            if (item->diagnostics.first) {
                return item->diagnostics.first;
            }
        }
    }
    for (size_t i = 0; i < library->checker.results.count; i++) {
        if (library->checker.results.items[i]->diagnostics.first) {
            return library->checker.results.items[i]->diagnostics.first;
        }
    }
    return NULL;
}
