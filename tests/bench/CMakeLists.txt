add_executable(bench checking.c client.c editing.c main.c measure.c poly.c repairs.c running.c subject.c workload.c)
target_link_libraries(bench PRIVATE server)
set_target_properties(bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_compile_definitions(bench PRIVATE PROGRAM_DIRECTORY="${CMAKE_CURRENT_SOURCE_DIR}/programs")
