/* The Basis Library's implementation is well typed, and has the types that its interface states. */
#include "tests/support/suite.h"
#include "typing/basis/implementation.h"
#include "typing/eval/library/library.h"
#include "typing/modules/items.h"
#include "typing/support/lines.h"
#include "typing/syntax/lexer.h"
#include "typing/syntax/parse.h"

#include <string.h>

static Names names;
static Library *library;
static Implementation *implementation;
static size_t fault_count;

static void begin(void) {
    names = (Names){0};
    lexer_reserve_words(&names);
    library = library_create(&names);
    implementation = implementation_create(library);
    fault_count = 0;
}

static void end(void) {
    implementation_destroy(implementation);
    library_destroy(library);
    names_release(&names);
}

static void print_fault(const Diagnostic *fault) {
    const Source *source = location_source(fault->location);
    Lines lines = lines_index(source->text, source->length);
    Buffer text = {0};
    diagnostic_write_text(fault, &text);
    print_message("%s:%zu: %s\n", source->path,
                  lines_find(&lines, location_span(fault->location).start) + 1, buffer_text(&text));
    buffer_release(&text);
    lines_release(&lines);
    fault_count++;
}

/* Returns the number of faults. What is missing is the business of interface_test.c, so a
 * structure that is `partial` may lack members. */
static size_t check_inside(const char *path, const char *text, bool is_partial) {
    Source source = {path, text, (uint32_t)strlen(text), false};
    Foundation foundation = implementation_foundation(implementation);
    Checker checker =
        checker_create(&foundation, (CheckOptions){.discipline = discipline_default()});
    Program program = parse_program(&names, &source, (ParseOptions){0});
    assert_false(program.has_diagnostics);
    check_items(&checker, program.items, NULL);
    size_t before = fault_count;
    for (size_t i = 0; i < checker.results.count; i++) {
        for (const Diagnostic *at = checker.results.items[i]->diagnostics.first; at;
             at = at->next) {
            if (!is_partial || at->code != CODE_MISSING_MEMBER) {
                print_fault(at);
            }
        }
    }
    checker_release(&checker);
    program_destroy(&program);
    return fault_count - before;
}

/* A functor is `functor NAME (SPECIFICATIONS) : SIGNATURE`. */
static void write_functor_claim(const CatalogEntry *entry, const char *name, Buffer *out) {
    Program program = parse_interface(&names, entry->source, entry->span);
    const ModuleBinding *syntax = program.items->declaration->modules;
    const Anchor *anchor = &program.items->anchor;
    Span result = location_span((Location){anchor, syntax->signature->span});
    const char *text = entry->source->text;
    const char *start = strchr(text + entry->span.start, '(') + 1;
    const char *end = text + result.start;
    while (*--end != ')') {
    }
    buffer_format(out, "functor Claim (Argument : sig %.*s end) = ", (int)(end - start), start);
    buffer_format(out, "let open Argument in %s (Argument) : %.*s end", name,
                  (int)(result.end - result.start), text + result.start);
    program_destroy(&program);
}

/* A program that checks only if the implementation matches the declaration. */
static void write_claim(const CatalogEntry *entry, CatalogName declared, Buffer *out) {
    const char *name = declared.name->text;
    const char *text = entry->source->text + entry->span.start;
    int length = (int)(entry->span.end - entry->span.start);
    if (declared.space == SPACE_FUNCTOR) {
        write_functor_claim(entry, name, out);
    } else if (declared.space == SPACE_VALUE) {
        buffer_format(out, "structure Claim : sig %.*s end = struct val op %s = op %s end", length,
                      text, name, name);
    } else if (text[strcspn(text, ":=")] == ':') {
        buffer_format(out, "structure Claim : sig %.*s end = struct structure %s = %s end", length,
                      text, name, name);
    }
}

static bool is_partial(const char *name) {
    return !strcmp(name, "SMLofNJ") || !strcmp(name, "Unsafe") || !strcmp(name, "MLton");
}

static void the_implementation_is_well_typed(void **state) {
    (void)state;
    begin();
    implementation_verify(implementation, print_fault);
    assert_int_equal(fault_count, 0);
    end();
}

static void the_implementation_matches_the_interface(void **state) {
    (void)state;
    begin();
    const Catalog *interface = library_catalog(library, BUILT_IN_BASIS);
    size_t claims = 0;
    for (size_t i = 0; i < interface->names.count; i++) {
        CatalogName declared = interface->names.items[i];
        Buffer claim = {0};
        if (declared.space != SPACE_TYPE && declared.space != SPACE_SIGNATURE &&
            implementation_declaration(implementation, declared.space, declared.name)) {
            write_claim(catalog_find(interface, declared.space, declared.name), declared, &claim);
        }
        claims += claim.length > 0;
        check_inside(declared.name->text, buffer_text(&claim), is_partial(declared.name->text));
        buffer_release(&claim);
    }
    assert_int_equal(fault_count, 0);
    assert_true(claims > 150);
    assert_int_equal(
        check_inside("(meant to fail)", "structure Claim : sig val rev : int end = List", true), 1);
    end();
}

static void each_primitive_is_declared_with_its_arity(void **state) {
    (void)state;
    begin();
    const Binding *declared = implementation_find(implementation, SPACE_STRUCTURE,
                                                  names_intern_text(&names, "Primitive"));
    for (const Primitive *const *table = LIBRARY_PRIMITIVES; *table; table++) {
        for (const Primitive *primitive = *table; primitive->name; primitive++) {
            const Binding *value = environment_find(declared->structure, SPACE_VALUE,
                                                    names_intern_text(&names, primitive->name));
            assert_non_null(value);
            const Type *domain = type_resolve(type_resolve(value->scheme)->parts[0]);
            assert_int_equal(domain->kind == TYPE_RECORD && domain->count ? domain->count : 1,
                             primitive->arity);
        }
    }
    end();
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_implementation_is_well_typed),
        cmocka_unit_test(the_implementation_matches_the_interface),
        cmocka_unit_test(each_primitive_is_declared_with_its_arity),
    };
    return RUN_SUITE(tests);
}
