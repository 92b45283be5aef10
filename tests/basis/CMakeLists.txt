add_library(basis_test_support STATIC calls.c members.c)
target_link_libraries(basis_test_support PUBLIC server eval_harness)

foreach(suite programs interface implementation sandbox process)
  prenex_add_test(basis_${suite} SOURCES ${suite}_test.c LIBRARIES basis_test_support)
endforeach()
