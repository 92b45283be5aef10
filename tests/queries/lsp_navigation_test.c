/* Finding things through the real server. */
#include "protocol/uri.h"
#include "tests/queries/requests.h"
#include "tests/support/files.h"
#include "tests/support/scratch.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static const char URI[] = "untitled:1";
static const char USER[] = "val s = (\"\xF0\x9F\x98\x80\", A.x)\nval t = A.x\n";

static Editor open_project(void) {
    scratch_write("p.mlb", "s.sig a.sml b.sml\n");
    scratch_write("s.sig", "signature S = sig type t val x : t end\n");
    scratch_write("a.sml", "structure A :> S = struct\n  type t = int\n  val x = 1\nend\n");
    scratch_write("b.sml", USER);
    Editor editor = editor_start("{}");
    editor_open(&editor, scratch_uri("b.sml"), USER);
    return editor;
}

static void assert_location(const json_t *response, size_t index, const char *path,
                            const char *range) {
    const json_t *location = result_item(response, "result", index);
    assert_string_equal(string_at(location, "uri"), scratch_uri(path));
    assert_json(location, "range", range);
}

static void goes_to_files_that_are_not_open(void **state) {
    (void)state;
    Editor editor = open_project();
    const char *uri = scratch_uri("b.sml");
    assert_location(ask_at(&editor, "definition", uri, 0, 17, ""), 0, "a.sml", RANGE(2, 6, 2, 7));
    assert_location(ask_at(&editor, "implementation", uri, 1, 10, ""), 0, "a.sml",
                    RANGE(2, 6, 2, 7));
    assert_location(ask_at(&editor, "declaration", uri, 1, 10, ""), 0, "s.sig",
                    RANGE(0, 29, 0, 30));
    assert_location(ask_at(&editor, "typeDefinition", uri, 1, 4, ""), 0, "s.sig",
                    RANGE(0, 23, 0, 24));
    assert_json(ask_at(&editor, "definition", uri, 0, 0, ""), "result", "[]");
    assert_json(ask_about(&editor, "definition", uri, ""), "error.code", "-32602");
    editor_stop(&editor);
}

static void lists_references_and_highlights(void **state) {
    (void)state;
    Editor editor = open_project();
    const char *uri = scratch_uri("b.sml");
    const json_t *all =
        ask_at(&editor, "references", uri, 1, 10, ", 'context': {'includeDeclaration': true}");
    assert_int_equal(json_array_size(field_at(all, "result")), 4);
    assert_location(all, 0, "a.sml", RANGE(2, 6, 2, 7));
    assert_location(all, 3, "s.sig", RANGE(0, 29, 0, 30));
    const json_t *uses =
        ask_at(&editor, "references", uri, 1, 10, ", 'context': {'includeDeclaration': false}");
    assert_int_equal(json_array_size(field_at(uses, "result")), 2);
    assert_location(uses, 0, "b.sml", RANGE(0, 17, 0, 18));
    assert_json(ask_at(&editor, "documentHighlight", uri, 1, 4, ""), "result",
                "[{'kind': 3, 'range': " RANGE(1, 4, 1, 5) "}]");
    assert_json(ask_at(&editor, "documentHighlight", uri, 1, 8, ""), "result",
                "[{'kind': 2, 'range': " RANGE(0, 15, 0,
                                               16) "},"
                                                   " {'kind': 2, 'range': " RANGE(1, 8, 1, 9) "}]");
    editor_stop(&editor);
}

static void searches_the_workspace(void **state) {
    (void)state;
    Editor editor = open_project();
    editor_open(&editor, URI, "val extra = 1");
    const json_t *found = EDITOR_CALL(&editor, "workspace/symbol", "{'query': 'x'}");
    assert_int_equal(json_array_size(field_at(found, "result")), 3);
    assert_json(result_item(found, "result", 1), "containerName", "'A'");
    assert_json(result_item(found, "result", 1), "location.range", RANGE(2, 6, 2, 7));
    assert_json(result_item(found, "result", 2), "location.uri", "'untitled:1'");
    assert_json(EDITOR_CALL(&editor, "workspace/symbol", "{}"), "error.code", "-32602");
    editor_stop(&editor);
}

static void opens_a_read_only_copy_of_the_basis(void **state) {
    (void)state;
    setenv("XDG_CACHE_HOME", scratch_path("cache"), true);
    Editor editor = editor_start("{}");
    editor_open(&editor, URI, "val f = List.foldl");
    const json_t *location =
        result_item(ask_at(&editor, "definition", URI, 0, 14, ""), "result", 0);
    const char *uri = string_at(location, "uri");
    assert_starts_with(uri, scratch_uri("cache/prenex/library"));
    char *path = uri_to_path(uri);
    struct stat status;
    assert_int_equal(stat(path, &status), 0);
    assert_int_equal(status.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH), 0);

    char *text = read_file(path);
    const char *line = text;
    for (json_int_t i = json_integer_value(field_at(location, "range.start.line")); i > 0; i--) {
        line += strcspn(line, "\n") + 1;
    }
    assert_starts_with(line + json_integer_value(field_at(location, "range.start.character")),
                       "foldl :");
    editor_open(&editor, uri, text);
    assert_int_equal(json_array_size(editor_await_diagnostics(&editor, uri, 1)), 0);
    assert_json(ask_about(&editor, "codeLens", uri, ""), "result", "null");

    assert_int_equal(remove(path), 0);
    scratch_write(strstr(path, "cache/prenex"), "spoilt");
    ask_at(&editor, "definition", URI, 0, 14, "");
    char *mended = read_file(path);
    assert_string_equal(mended, text);
    free(mended);
    free(text);
    free(path);
    editor_stop(&editor);
}

static void says_when_the_cache_cannot_be_written(void **state) {
    (void)state;
    scratch_write("file", "");
    setenv("XDG_CACHE_HOME", scratch_path("file"), true);
    Editor editor = editor_start("{}");
    editor_open(&editor, URI, "val f = map");
    assert_json(ask_at(&editor, "definition", URI, 0, 8, ""), "result", "[]");
    assert_contains(string_at(editor_await(&editor, "window/showMessage"), "params.message"),
                    "XDG_CACHE_HOME");
    editor_stop(&editor);
}

static void finds_definitions_in_fomega(void **state) {
    (void)state;
    Editor editor = editor_start("{}");
    editor_open(&editor, scratch_uri("a.fw"), "val one = 1\nval two = one\n");
    assert_location(ask_at(&editor, "definition", scratch_uri("a.fw"), 1, 11, ""), 0, "a.fw",
                    RANGE(0, 4, 0, 7));
    editor_stop(&editor);
}

static void requests_for_sml_find_nothing_in_fomega(void **state) {
    (void)state;
    static const char *const METHODS[] = {"implementation",      "typeDefinition", "references",
                                          "documentHighlight",   "prepareRename",  "rename",
                                          "completion",          "documentSymbol", "inlayHint",
                                          "semanticTokens/full", "foldingRange"};
    Editor editor = editor_start("{}");
    editor_open(&editor, scratch_uri("a.fw"), "val one = 1\nval two = one\n");
    for (size_t i = 0; i < COUNT_OF(METHODS); i++) {
        const json_t *response =
            ask_at(&editor, METHODS[i], scratch_uri("a.fw"), 1, 11,
                   ", 'newName': 'three', 'range': " RANGE(
                       0, 0, 1, 11) ", 'context': {'includeDeclaration': true, 'diagnostics': []}");
        assert_null(json_object_get(response, "error"));
        assert_int_equal(json_array_size(json_object_get(response, "result")), 0);
    }
    editor_stop(&editor);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(goes_to_files_that_are_not_open),
        SCRATCH_TEST(lists_references_and_highlights),
        SCRATCH_TEST(searches_the_workspace),
        SCRATCH_TEST(opens_a_read_only_copy_of_the_basis),
        SCRATCH_TEST(says_when_the_cache_cannot_be_written),
        SCRATCH_TEST(finds_definitions_in_fomega),
        SCRATCH_TEST(requests_for_sml_find_nothing_in_fomega),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
