# The language library. It depends on nothing but the C library and GMP.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)

# Static, except under `./dev mutate`.
add_library(typing ${sources})
target_include_directories(typing PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(typing PUBLIC gmp::gmp m)
prenex_embed(typing BASIS_INTERFACE ${CMAKE_CURRENT_SOURCE_DIR}/basis/interface)
foreach(folder mlton-basis polyml smlnj-basis smlnj-prompt mlton-c-types smlnj-lib ml-yacc
               smlnj-json smlnj-regexp smlnj-pp)
  string(MAKE_C_IDENTIFIER ${folder}_INTERFACE symbol)
  string(TOUPPER ${symbol} symbol)
  prenex_embed(typing ${symbol} ${CMAKE_CURRENT_SOURCE_DIR}/basis/${folder})
endforeach()
prenex_embed(typing BASIS_IMPLEMENTATION ${CMAKE_CURRENT_SOURCE_DIR}/basis/implementation)
prenex_embed(typing FOMEGA_LIBRARY ${CMAKE_CURRENT_SOURCE_DIR}/fomega/elaborate *.fw)
