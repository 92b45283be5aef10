cmake_minimum_required(VERSION 3.18)
project(prenex VERSION 0.1.0 LANGUAGES C)

option(PRENEX_WERROR "Treat compiler warnings as errors" OFF)
option(PRENEX_LTO "Optimise release builds at link time, where the compiler can" ON)
option(PRENEX_STATIC "Link release builds statically, where the system can" ON)
set(PRENEX_SANITIZE "" CACHE STRING "Sanitizers to build with: address,undefined or thread")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()

include(cmake/Compiler.cmake)
include(cmake/Dependencies.cmake)
include(cmake/Embed.cmake)
include(cmake/Linking.cmake)

# Link-time optimisation would compile the library again for each of the many test programs. With
# machine code in the objects too, they can do without it.
if(TARGET cmocka::cmocka AND CMAKE_INTERPROCEDURAL_OPTIMIZATION AND CMAKE_C_COMPILER_ID STREQUAL GNU)
  list(APPEND CMAKE_C_COMPILE_OPTIONS_IPO -ffat-lto-objects)
  set(tests_skip_lto ON)
endif()

add_subdirectory(typing)
add_subdirectory(protocol)
add_subdirectory(server)
add_subdirectory(tests/bench EXCLUDE_FROM_ALL)
include(cmake/Packaging.cmake)

if(TARGET cmocka::cmocka)
  enable_testing()
  add_subdirectory(tests)
else()
  message(STATUS "cmocka was not found, so the tests are left out")
endif()
