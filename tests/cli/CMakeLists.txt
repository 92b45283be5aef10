# The command line and its reports: a suite for each file named *_test.c.
file(GLOB suites CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_test.c)
list(TRANSFORM suites REPLACE "_test.c" "")
foreach(suite IN LISTS suites)
  prenex_add_test(cli_${suite} SOURCES ${suite}_test.c LIBRARIES server test_support)
endforeach()
