# The command line and its reports: a suite for each file named *_test.c.
add_library(cli_support STATIC commands.c)
target_link_libraries(cli_support PUBLIC server test_support)

file(GLOB suites CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_test.c)
list(TRANSFORM suites REPLACE "_test.c" "")
foreach(suite IN LISTS suites)
  prenex_add_test(cli_${suite} SOURCES ${suite}_test.c LIBRARIES cli_support)
endforeach()

add_test(NAME cli_installation
  COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/installation.sh ${CMAKE_COMMAND} ${PROJECT_BINARY_DIR})
set_tests_properties(cli_installation PROPERTIES TIMEOUT 600)
