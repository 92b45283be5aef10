# The language library. It depends on nothing but the C library.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)

add_library(typing STATIC ${sources})
target_include_directories(typing PUBLIC ${PROJECT_SOURCE_DIR})
