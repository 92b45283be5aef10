# `./dev fuzz` builds the targets with libFuzzer. Any other build replays a few seeds through them.
add_executable(fuzz main.c probes.c sml.c fomega.c project.c evaluator.c protocol.c)
target_link_libraries(fuzz PRIVATE typing protocol test_environment)

if(PRENEX_SANITIZE MATCHES fuzzer)
  # The library without a `main`, since the targets need a thread with a large stack.
  execute_process(COMMAND ${CMAKE_C_COMPILER} -print-runtime-dir
                  OUTPUT_VARIABLE runtime OUTPUT_STRIP_TRAILING_WHITESPACE)
  find_library(LIBFUZZER REQUIRED HINTS ${runtime}
               NAMES clang_rt.fuzzer_no_main-${CMAKE_SYSTEM_PROCESSOR} clang_rt.fuzzer_no_main)
  target_sources(fuzz PRIVATE libfuzzer.c mutator.c)
  target_link_libraries(fuzz PRIVATE ${LIBFUZZER} stdc++)
  return()
endif()

target_sources(fuzz PRIVATE replay.c)
add_library(fuzz_driver OBJECT libfuzzer.c mutator.c)
target_link_libraries(fuzz_driver PRIVATE test_environment)

function(replay target pattern)
  file(GLOB seeds CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${pattern})
  add_test(NAME fuzz_${target} COMMAND fuzz ${target} ${seeds})
  set_tests_properties(fuzz_${target} PROPERTIES TIMEOUT 600)
endfunction()

replay(sml tests/fixtures/*/*.sml)
replay(fw docs/examples/*.fw)
replay(eval tests/eval/programs/*.sml)
foreach(target IN ITEMS mlb cm protocol)
  replay(${target} tests/fuzz/seeds/${target}-*)
endforeach()
