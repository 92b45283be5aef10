add_library(eval_harness STATIC harness.c)
target_link_libraries(eval_harness PUBLIC typing test_support test_environment)

foreach(suite programs wrong limits values trace mutants)
  prenex_add_test(eval_${suite}_test SOURCES ${suite}_test.c LIBRARIES eval_harness)
endforeach()
