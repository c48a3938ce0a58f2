find_package(nlohmann_json REQUIRED)
find_package(SQLite3 REQUIRED)

add_executable(signalled_starlane
  ${PROJECT_SOURCE_DIR}/src/cli/main.cpp ../support/signalling/signal_on_commit.cpp
  ../support/signalling/fault_at_write.cpp)
target_link_libraries(signalled_starlane PRIVATE starlane_cli SQLite::SQLite3)
set_target_properties(signalled_starlane PROPERTIES UNITY_BUILD OFF)

starlane_tests(cli LIBRARIES nlohmann_json::nlohmann_json)
add_dependencies(cli_tests starlane signalled_starlane)
set_source_files_properties(process.cpp PROPERTIES
  COMPILE_DEFINITIONS STARLANE_PROGRAM="$<TARGET_FILE:starlane>")
set_source_files_properties(signalled_run.cpp PROPERTIES
  COMPILE_DEFINITIONS SIGNALLED_PROGRAM="$<TARGET_FILE:signalled_starlane>")
