# The plugins, in real editors. VS Code is too heavy for every run: see `./dev test-vscode`.
foreach(suite neovim neovim_typing emacs)
  add_test(NAME editors_${suite}
    COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/run ${suite} ${PROJECT_BINARY_DIR}/prenex)
  set_tests_properties(editors_${suite} PROPERTIES TIMEOUT 600)
endforeach()
