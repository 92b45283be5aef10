/* Runs neovim.lua in a real, headless Neovim. */
#include "tests/support/process.h"
#include "tests/support/scratch.h"

#include <stdbool.h>
#include <stdlib.h>

static void neovim_sees_a_type_and_a_diagnostic_that_goes_away(void **state) {
    static const char *const HOMES[] = {"XDG_CACHE_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME"};
    for (size_t i = 0; i < sizeof HOMES / sizeof *HOMES; i++) {
        setenv(HOMES[i], *state, true);
    }
    setenv("PRENEX_EXECUTABLE", PRENEX_EXECUTABLE, true);
    setenv("PRENEX_SOURCE_DIR", PRENEX_SOURCE_DIR, true);
    scratch_write("café au lait.sml", "val x = 1\n(* 😀 *) val y = x + missing\n");

    static const char SCRIPT[] =
        "lua dofile(vim.env.PRENEX_SOURCE_DIR .. '/tests/server/neovim.lua')";
    const char *const command[] = {"nvim", "--headless", "--clean", "-n", "-c",
                                   SCRIPT, "-c",         "cquit",   NULL};
    Run run = process_run(command, "");
    if (run.status) {
        fail_msg("Neovim failed:\n%s%s", run.output, run.errors);
    }
    assert_string_equal(run.output, "diagnostic: unbound-value at missing\n"
                                    "hover: val x : int\n"
                                    "diagnostics after the edit: 0\n");
    run_release(&run);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(neovim_sees_a_type_and_a_diagnostic_that_goes_away),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
