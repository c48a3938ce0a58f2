# One libFuzzer program for each function in targets.hpp. fuzz/run builds and runs them.
find_package(ICU REQUIRED COMPONENTS uc)

foreach(part text formats)
  target_compile_options(starlane_${part} PRIVATE -fsanitize=fuzzer-no-link)
endforeach()

add_custom_target(fuzzers)
foreach(reader decode world_list xml json msec folder)
  add_executable(fuzz_${reader} main.cpp)
  target_compile_definitions(fuzz_${reader} PRIVATE STARLANE_FUZZ_TARGET=${reader})
  target_link_options(fuzz_${reader} PRIVATE -fsanitize=fuzzer)
  target_link_libraries(fuzz_${reader} PRIVATE starlane_formats ICU::uc)
  add_dependencies(fuzzers fuzz_${reader})
endforeach()
