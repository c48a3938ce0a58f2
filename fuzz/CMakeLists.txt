# One libFuzzer program for each function in targets.hpp, one for TOML and one for the server's
# requests. fuzz/run builds and runs them.
find_package(ICU REQUIRED COMPONENTS uc)

foreach(part text settings formats scenario server)
  target_compile_options(starlane_${part} PRIVATE -fsanitize=fuzzer-no-link)
endforeach()

foreach(reader decode world_list xml json msec folder)
  add_executable(fuzz_${reader} main.cpp)
  target_compile_definitions(fuzz_${reader} PRIVATE STARLANE_FUZZ_TARGET=${reader})
  target_link_options(fuzz_${reader} PRIVATE -fsanitize=fuzzer)
  target_link_libraries(fuzz_${reader} PRIVATE starlane_formats ICU::uc)
endforeach()

find_package(tomlplusplus REQUIRED)
add_executable(fuzz_toml toml_main.cpp)
target_link_options(fuzz_toml PRIVATE -fsanitize=fuzzer)
target_link_libraries(fuzz_toml PRIVATE starlane_scenario starlane_market tomlplusplus::tomlplusplus)

find_package(nlohmann_json REQUIRED)
add_executable(fuzz_request request_main.cpp)
target_link_options(fuzz_request PRIVATE -fsanitize=fuzzer)
target_link_libraries(fuzz_request PRIVATE starlane_server nlohmann_json::nlohmann_json)
