#include "server/cli/cli.h"
#include "typing/support/memory.h"

#include <jansson.h>
#include <stdlib.h>

int main(int argc, char **argv) {
    /* With this allocator, building JSON cannot fail. */
    json_set_alloc_funcs(memory_allocate, free);
    return (int)cli_run(argc - 1, argv + 1);
}
