# What the suites share: assertions, scratch directories, processes and an LSP client.
add_library(test_support STATIC assertions.c editor.c process.c scratch.c)
target_link_libraries(test_support PUBLIC protocol typing test_environment cmocka::cmocka)
