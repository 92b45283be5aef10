foreach(suite frame message position uri)
  prenex_add_test(protocol_${suite} SOURCES ${suite}_test.c LIBRARIES test_support)
endforeach()
