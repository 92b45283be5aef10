# What `cmake --install` copies, and the .deb and tarball that `cpack` makes of it.
include(GNUInstallDirs)
set(data ${CMAKE_INSTALL_DATADIR})

# Packaging does not need the tests built.
set(CMAKE_SKIP_INSTALL_ALL_DEPENDENCY ON)

install(TARGETS prenex)
install(FILES packaging/prenex.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(DIRECTORY docs/ TYPE DOC)
install(DIRECTORY editor-plugins/neovim editor-plugins/emacs DESTINATION ${data}/prenex
        PATTERN *.elc EXCLUDE)
install(FILES packaging/completion/prenex.bash RENAME prenex
        DESTINATION ${data}/bash-completion/completions)
install(FILES packaging/completion/prenex.fish DESTINATION ${data}/fish/vendor_completions.d)

# Debian's zsh searches the first of these under /usr, and the second under /usr/local.
install(CODE "
  set(folder site-functions)
  if(CMAKE_INSTALL_PREFIX MATCHES \"/usr$\")
    set(folder vendor-completions)
  endif()
  file(INSTALL \"${PROJECT_SOURCE_DIR}/packaging/completion/prenex.zsh\" RENAME _prenex
       DESTINATION \"\${CMAKE_INSTALL_PREFIX}/${data}/zsh/\${folder}\")")

set(CPACK_GENERATOR TGZ)
find_program(DPKG_EXECUTABLE dpkg)
if(DPKG_EXECUTABLE)
  list(APPEND CPACK_GENERATOR DEB)
endif()

string(TOLOWER "prenex-${PROJECT_VERSION}-${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR}"
       CPACK_PACKAGE_FILE_NAME)
set(CPACK_PACKAGE_CONTACT "The Prenex project")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "Standard ML checker and language server")
set(CPACK_PACKAGE_DESCRIPTION "Shows which typing discipline rejects a program, and why.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
if(NOT PRENEX_LINKS_STATICALLY)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
endif()
include(CPack)
