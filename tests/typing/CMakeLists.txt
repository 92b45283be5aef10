add_library(typing_harness STATIC freshness.c harness.c)
target_link_libraries(typing_harness PUBLIC test_support sml_generator)

foreach(suite caps disciplines edits equivalence fixture library limits reuse sequences transcripts)
  prenex_add_test(typing_${suite} SOURCES ${suite}_test.c LIBRARIES typing_harness)
endforeach()
