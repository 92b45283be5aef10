# Defines uv::uv, jansson::jansson and gmp::gmp, and cmocka::cmocka if it is installed.
find_package(Threads REQUIRED)

# Defines the target NAME::NAME from a header and the first of several library files that exists.
function(prenex_find_library name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "REQUIRED" "HEADER" "FILES;NEEDS")
  find_path(${name}_INCLUDE_DIR ${arg_HEADER})
  find_library(${name}_LIBRARY NAMES ${arg_FILES})
  if(${name}_INCLUDE_DIR AND ${name}_LIBRARY)
    add_library(${name}::${name} UNKNOWN IMPORTED)
    set_target_properties(${name}::${name} PROPERTIES
      IMPORTED_LOCATION "${${name}_LIBRARY}"
      INTERFACE_INCLUDE_DIRECTORIES "${${name}_INCLUDE_DIR}"
      INTERFACE_LINK_LIBRARIES "${arg_NEEDS}")
  elseif(arg_REQUIRED)
    message(FATAL_ERROR "The ${name} library or its header ${arg_HEADER} was not found. "
                        "On Debian, `./dev run --version` installs what the build needs.")
  endif()
endfunction()

# Archives come first: loading shared libraries is a good part of the time that a short check takes.
prenex_find_library(uv REQUIRED HEADER uv.h FILES libuv_a.a libuv.a uv
                    NEEDS Threads::Threads ${CMAKE_DL_LIBS})
prenex_find_library(jansson REQUIRED HEADER jansson.h FILES libjansson.a jansson)
if(NOT BUILD_SHARED_LIBS)
  set(gmp_archive libgmp.a)
endif()
prenex_find_library(gmp REQUIRED HEADER gmp.h FILES ${gmp_archive} gmp)
prenex_find_library(cmocka HEADER cmocka.h FILES cmocka)
