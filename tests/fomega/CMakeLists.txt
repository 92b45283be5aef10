# Random Core SML programs, for any suite that wants them.
add_library(sml_generator STATIC sml_generator.c)
target_link_libraries(sml_generator PUBLIC typing)

add_library(fomega_harness STATIC harness.c term_generator.c)
target_link_libraries(fomega_harness PUBLIC test_support sml_generator)

foreach(suite check cps docs elaborate limits property query reuse run)
  prenex_add_test(fomega_${suite} SOURCES ${suite}_test.c LIBRARIES fomega_harness)
endforeach()
