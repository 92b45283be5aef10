# JSON-RPC and the Language Server Protocol. It knows nothing of ML and does no input or output.
file(GLOB sources CONFIGURE_DEPENDS *.c)

add_library(protocol STATIC ${sources})
target_include_directories(protocol PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(protocol PUBLIC jansson::jansson)
