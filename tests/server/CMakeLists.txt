# Parts of the server on their own.
foreach(suite encoding lines markdown inbox)
  prenex_add_test(server_${suite} SOURCES ${suite}_test.c LIBRARIES server test_support)
endforeach()

# The executable, as people and editors use it.
foreach(suite lsp_lifecycle lsp_documents lsp_settings)
  prenex_add_test(server_${suite} SOURCES ${suite}_test.c LIBRARIES test_support)
endforeach()
