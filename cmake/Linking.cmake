# Sets PRENEX_LINKS_STATICALLY if the executable should and can need no shared library. Loading
# them takes longer than checking a short file does.
include(CheckCSourceRuns)
include(CMakePushCheckState)

set(PRENEX_LINKS_STATICALLY OFF)
if(PRENEX_STATIC AND CMAKE_BUILD_TYPE STREQUAL "Release" AND CMAKE_SYSTEM_NAME STREQUAL "Linux"
   AND NOT PRENEX_SANITIZE AND NOT CMAKE_CROSSCOMPILING)
  cmake_push_check_state(RESET)
  set(CMAKE_REQUIRED_LINK_OPTIONS -static)
  set(CMAKE_REQUIRED_LIBRARIES uv::uv jansson::jansson gmp::gmp m)
  check_c_source_runs("#include <uv.h>\nint main(void) { return !uv_default_loop(); }"
                      PRENEX_STATIC_LINK_WORKS)
  cmake_pop_check_state()
  set(PRENEX_LINKS_STATICALLY ${PRENEX_STATIC_LINK_WORKS})
endif()
