prenex_add_test(typing_library SOURCES library_test.c LIBRARIES typing test_support)
