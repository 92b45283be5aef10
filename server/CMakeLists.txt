# The executable. All but main is a library, so that tests can link its parts.
file(GLOB sources CONFIGURE_DEPENDS */*.c */*/*.c)
list(FILTER sources EXCLUDE REGEX "/static_link\\.c$")

add_library(server STATIC ${sources})
target_compile_definitions(server PUBLIC PRENEX_VERSION="${PROJECT_VERSION}")
target_link_libraries(server PUBLIC protocol typing uv::uv)
prenex_embed(server DIAGNOSTICS_PAGE ${PROJECT_SOURCE_DIR}/docs diagnostics.md)

add_executable(prenex main.c)
target_link_libraries(prenex PRIVATE server)
set_target_properties(prenex PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
if(PRENEX_LINKS_STATICALLY)
  target_sources(prenex PRIVATE system/static_link.c)
  target_link_options(prenex PRIVATE -static)
endif()
