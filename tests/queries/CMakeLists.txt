add_library(queries_sample STATIC sample.c)
target_link_libraries(queries_sample PUBLIC test_support)

# The queries on their own.
foreach(suite navigation rename completion ranking hover calls unused outline annotation
    robustness)
  prenex_add_test(queries_${suite} SOURCES ${suite}_test.c LIBRARIES queries_sample)
endforeach()

# The same through the executable.
foreach(suite navigation editing views workspace project_files)
  prenex_add_test(queries_lsp_${suite} SOURCES lsp_${suite}_test.c requests.c
    LIBRARIES test_support)
endforeach()
