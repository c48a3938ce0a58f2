find_package(nlohmann_json REQUIRED)

starlane_tests(cli LIBRARIES nlohmann_json::nlohmann_json)
add_dependencies(cli_tests starlane)
set_source_files_properties(process.cpp PROPERTIES
  COMPILE_DEFINITIONS STARLANE_PROGRAM="$<TARGET_FILE:starlane>")
