# The plugins, in real editors. VS Code is too heavy for every run: see `./dev test-vscode`.
set(plugins ${PROJECT_SOURCE_DIR}/editor-plugins)
set(home ${CMAKE_CURRENT_BINARY_DIR}/home)
file(MAKE_DIRECTORY ${home})

add_test(NAME editors_neovim WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
  COMMAND nvim --headless --clean -n --cmd "let &runtimepath .= ',${plugins}/neovim'"
          -c "luafile neovim.lua" -c cquit)
add_test(NAME editors_emacs WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
  COMMAND emacs --batch -f package-initialize -L ${plugins}/emacs -l emacs.el
          -f ert-run-tests-batch-and-exit)

set(environment PRENEX_EXECUTABLE=${PROJECT_BINARY_DIR}/prenex XDG_CACHE_HOME=${home}
                XDG_DATA_HOME=${home} XDG_STATE_HOME=${home} LC_ALL=C.UTF-8)
set_tests_properties(editors_neovim editors_emacs PROPERTIES
  TIMEOUT 600 ENVIRONMENT "${environment}")
