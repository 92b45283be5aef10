# Parts of the server on their own.
foreach(suite encoding lines markdown inbox path path_patterns configuration discovery)
  prenex_add_test(server_${suite} SOURCES ${suite}_test.c LIBRARIES server test_support)
endforeach()

# The executable, as editors use it.
foreach(suite lifecycle documents settings projects sharing disk evaluation commands actions)
  prenex_add_test(server_lsp_${suite} SOURCES lsp_${suite}_test.c LIBRARIES test_support)
endforeach()

prenex_add_test(server_address_space SOURCES address_space_test.c LIBRARIES test_support)
