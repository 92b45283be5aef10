# The language library. It depends on nothing but the C library and GMP.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)

add_library(typing STATIC ${sources})
target_include_directories(typing PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(typing PUBLIC gmp::gmp m)
prenex_embed(typing BASIS_INTERFACE ${CMAKE_CURRENT_SOURCE_DIR}/basis/interface)
prenex_embed(typing SMLNJ_BASIS_INTERFACE ${CMAKE_CURRENT_SOURCE_DIR}/basis/smlnj-basis)
prenex_embed(typing SMLNJ_LIB_INTERFACE ${CMAKE_CURRENT_SOURCE_DIR}/basis/smlnj-lib)
prenex_embed(typing ML_YACC_INTERFACE ${CMAKE_CURRENT_SOURCE_DIR}/basis/ml-yacc)
prenex_embed(typing BASIS_IMPLEMENTATION ${CMAKE_CURRENT_SOURCE_DIR}/basis/implementation)
prenex_embed(typing FOMEGA_LIBRARY ${CMAKE_CURRENT_SOURCE_DIR}/fomega/elaborate *.fw)
