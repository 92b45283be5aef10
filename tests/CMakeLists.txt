# prenex_add_test(NAME SOURCES file... LIBRARIES target...)
#
# Builds a cmocka suite and registers it with ctest. Its code can find the repository at
# PRENEX_SOURCE_DIR and the built program at PRENEX_EXECUTABLE.
function(prenex_add_test name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LIBRARIES")
  add_executable(${name} ${arg_SOURCES})
  target_link_libraries(${name} PRIVATE ${arg_LIBRARIES} test_environment cmocka::cmocka)
  add_dependencies(${name} prenex)
  add_test(NAME ${name} COMMAND ${name})
  # The timeout only ends a hang. A sanitizer's usual status, 1, would pass for "has errors".
  set_tests_properties(${name} PROPERTIES
    TIMEOUT 600
    ENVIRONMENT "ASAN_OPTIONS=exitcode=99;UBSAN_OPTIONS=exitcode=99:print_stacktrace=1")
endfunction()

if(tests_skip_lto)
  set(CMAKE_INTERPROCEDURAL_OPTIMIZATION OFF)
  add_link_options(-fno-lto)
endif()

add_library(test_environment INTERFACE)
target_include_directories(test_environment INTERFACE ${PROJECT_SOURCE_DIR})
target_link_libraries(test_environment INTERFACE Threads::Threads)
target_compile_definitions(test_environment INTERFACE
  _GNU_SOURCE
  PRENEX_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
  PRENEX_EXECUTABLE="$<TARGET_FILE:prenex>")

add_subdirectory(support)
file(GLOB suites CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */CMakeLists.txt)
list(TRANSFORM suites REPLACE "/CMakeLists.txt" "")
list(REMOVE_ITEM suites support bench)
foreach(suite IN LISTS suites)
  add_subdirectory(${suite})
endforeach()
