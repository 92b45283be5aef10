# The search for repairs.
add_library(repair_support STATIC mending.c planting.c)
target_link_libraries(repair_support PUBLIC typing_harness)

foreach(suite mistakes planted reports)
  prenex_add_test(repair_${suite} SOURCES ${suite}_test.c LIBRARIES repair_support)
endforeach()
