/* Which programs a directory holds, and which project a file belongs to. */
#include "server/project/discovery.h"
#include "server/project/disk.h"
#include "server/project/roots.h"
#include "tests/support/scratch.h"

#include <unistd.h>

static void list_root(void *context, const Root *root) {
    assert_int_equal(root->error, 0);
    buffer_append(context, root->path);
    for (size_t i = 0; i < root->guest_count; i++) {
        buffer_format(context, "+%s", root->guests[i]);
    }
    buffer_append(context, " ");
}

static void assert_roots(const char *directory, const char *expected) {
    Buffer found = {0};
    Discovery discovery = {.surveyor.reader = disk_reader()};
    Neighbourhood neighbourhood;
    neighbourhood_init(&neighbourhood, &discovery);
    roots_visit(directory, &(Vicinity){&neighbourhood, scratch_path(directory)}, list_root, &found);
    neighbourhood_release(&neighbourhood);
    discovery_release(&discovery);
    assert_string_equal(buffer_text(&found), expected);
    buffer_release(&found);
}

/* `expected` is NULL for a file that stands alone. */
static void assert_root_of(const char *path, const char *folder, const char *expected) {
    Discovery discovery = {.surveyor.reader = disk_reader()};
    Paths roots = discovery_find_roots(&discovery, scratch_path(path), folder);
    assert_string_equal(roots.count ? roots.items[0]->text : "none",
                        expected ? scratch_path(expected) : "none");
    VECTOR_RELEASE(&roots);
    discovery_release(&discovery);
}

static void write_two_projects(void) {
    scratch_write("p/app.mlb", "lib/sources.mlb main.sml");
    scratch_write("p/main.sml", "");
    scratch_write("p/lib/sources.mlb", "a.sml");
    scratch_write("p/lib/a.sml", "");
    scratch_write("p/build/tool.cm", "Group is ../tool/t.sml");
    scratch_write("p/tool/t.sml", "");
    scratch_write("p/loose.sml", "use \"helper.sml\";");
    scratch_write("p/helper.sml", "");
    scratch_write("p/term.fw", "1");
}

static void a_directory_has_root_projects_and_loose_files(void **state) {
    (void)state;
    write_two_projects();
    assert_int_equal(symlink("term.fw", "p/z.fw"), 0);
    assert_roots("p", "p/app.mlb p/build/tool.cm p/loose.sml p/term.fw ");
}

static void a_file_finds_the_outermost_project(void **state) {
    (void)state;
    write_two_projects();
    assert_root_of("p/lib/a.sml", NULL, "p/app.mlb");
    assert_root_of("p/lib/sources.mlb", NULL, "p/app.mlb");
    assert_root_of("p/app.mlb", NULL, NULL);
    assert_root_of("p/helper.sml", scratch_path("p"), "p/loose.sml");
    assert_root_of("p/loose.sml", scratch_path("p"), NULL);
}

static void projects_to_the_side_are_sought_only_within_a_folder(void **state) {
    (void)state;
    write_two_projects();
    assert_root_of("p/tool/t.sml", scratch_path("p/tool"), NULL);
    assert_root_of("p/tool/t.sml", scratch_path("p"), "p/build/tool.cm");
    scratch_write("p/.git/HEAD", "");
    assert_root_of("p/tool/t.sml", NULL, "p/build/tool.cm");
}

static void listed_roots_replace_the_search(void **state) {
    (void)state;
    write_two_projects();
    scratch_write("p/prenex.json", "{\"roots\": [\"lib/sources.mlb\", \"loose.sml\"]}");
    assert_roots("p", "p/lib/sources.mlb p/loose.sml ");
    assert_root_of("p/lib/a.sml", NULL, "p/lib/sources.mlb");
    assert_root_of("p/helper.sml", NULL, "p/loose.sml");
    assert_root_of("p/main.sml", NULL, NULL);
}

static void a_cycle_still_has_a_root(void **state) {
    (void)state;
    scratch_write("p/a.mlb", "b.mlb");
    scratch_write("p/b.mlb", "a.mlb x.sml");
    scratch_write("p/x.sml", "");
    assert_roots("p", "p/a.mlb ");
    assert_root_of("p/x.sml", NULL, "p/a.mlb");
}

static void path_variables_count(void **state) {
    (void)state;
    scratch_write("p/prenex.json", "{\"pathVariables\": {\"LIB\": \"vendor\"}}");
    scratch_write("p/app.mlb", "$(LIB)/x.sml");
    scratch_write("p/vendor/x.sml", "");
    assert_roots("p", "p/app.mlb ");
    assert_root_of("p/vendor/x.sml", NULL, "p/app.mlb");
}

static void a_usual_name_wins_and_then_ml_basis(void **state) {
    (void)state;
    scratch_write("p/a.cm", "Group is x.sml");
    scratch_write("p/b.mlb", "x.sml");
    assert_root_of("p/x.sml", NULL, "p/b.mlb");
    scratch_write("p/sources.cm", "Group is x.sml");
    assert_root_of("p/x.sml", NULL, "p/sources.cm");
}

static void skipped_projects_to_the_side_do_not_count(void **state) {
    (void)state;
    write_two_projects();
    scratch_write("p/.gitignore", "build/");
    assert_root_of("p/tool/t.sml", scratch_path("p"), NULL);
    scratch_write("p/.gitignore", "");
    scratch_write("p/prenex.json", "{\"exclude\": [\"*.cm\", \"*.mlb\"]}");
    assert_root_of("p/tool/t.sml", scratch_path("p"), NULL);
    assert_root_of("p/main.sml", scratch_path("p"), "p/app.mlb");
}

static void a_file_in_a_skipped_directory_finds_projects_there(void **state) {
    (void)state;
    write_two_projects();
    scratch_write(".git/info/exclude", "p/");
    assert_root_of("p/tool/t.sml", NULL, "p/build/tool.cm");
}

static void the_editor_and_a_search_agree_on_matched_roots(void **state) {
    (void)state;
    write_two_projects();
    scratch_write("p/prenex.json", "{\"roots\": [\"*.sml\", \"**/*.mlb\", \"!app.mlb\"]}");
    assert_roots("p", "p/loose.sml p/main.sml p/tool/t.sml p/lib/sources.mlb ");
    assert_root_of("p/lib/a.sml", NULL, "p/lib/sources.mlb");
    assert_root_of("p/helper.sml", NULL, "p/loose.sml");
    assert_root_of("p/loose.sml", NULL, NULL);
    assert_root_of("p/main.sml", NULL, NULL);
}

static void a_new_folder_outside_the_workspace_changes_nothing(void **state) {
    (void)state;
    scratch_write("p/loose.sml", "");
    Discovery discovery = {.surveyor.reader = disk_reader()};
    Paths roots = discovery_find_roots(&discovery, scratch_path("p/loose.sml"), scratch_path("p"));
    VECTOR_RELEASE(&roots);
    scratch_write("elsewhere/a.mlb", "");
    assert_false(listings_update(&discovery.listings));
    scratch_write("p/inside/a.mlb", "");
    assert_true(listings_update(&discovery.listings));
    discovery_release(&discovery);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(a_directory_has_root_projects_and_loose_files),
        SCRATCH_TEST(a_file_finds_the_outermost_project),
        SCRATCH_TEST(projects_to_the_side_are_sought_only_within_a_folder),
        SCRATCH_TEST(listed_roots_replace_the_search),
        SCRATCH_TEST(a_cycle_still_has_a_root),
        SCRATCH_TEST(path_variables_count),
        SCRATCH_TEST(a_usual_name_wins_and_then_ml_basis),
        SCRATCH_TEST(skipped_projects_to_the_side_do_not_count),
        SCRATCH_TEST(a_file_in_a_skipped_directory_finds_projects_there),
        SCRATCH_TEST(the_editor_and_a_search_agree_on_matched_roots),
        SCRATCH_TEST(a_new_folder_outside_the_workspace_changes_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
