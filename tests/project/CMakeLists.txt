add_library(project_harness STATIC harness.c)
target_link_libraries(project_harness PUBLIC test_support)

foreach(suite mlb annotations cm order libraries compilers use unseen robustness)
  prenex_add_test(project_${suite} SOURCES ${suite}_test.c LIBRARIES project_harness)
endforeach()
