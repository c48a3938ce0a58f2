find_package(nlohmann_json REQUIRED)
find_package(ZLIB REQUIRED)

# Answers are held against those of the real program.
starlane_tests(server LIBRARIES nlohmann_json::nlohmann_json ZLIB::ZLIB)
target_sources(server_tests PRIVATE ../cli/process.cpp)
target_include_directories(server_tests PRIVATE ${PROJECT_SOURCE_DIR}/fuzz)
add_dependencies(server_tests starlane)
set_source_files_properties(../cli/process.cpp PROPERTIES
  COMPILE_DEFINITIONS STARLANE_PROGRAM="$<TARGET_FILE:starlane>")
