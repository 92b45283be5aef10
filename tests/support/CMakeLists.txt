# What the suites share: assertions, files, scratch directories, processes and an LSP client.
add_library(test_support STATIC assertions.c editor.c files.c memory_files.c process.c scratch.c
  suite.c)
target_link_libraries(test_support PUBLIC protocol typing test_environment cmocka::cmocka)
