pkg_check_modules(httplib REQUIRED IMPORTED_TARGET cpp-httplib)

starlane_tests(download LIBRARIES PkgConfig::httplib)

# The command is tested here, beside the server that stands in for Traveller Map.
target_sources(download_tests PRIVATE ../cli/process.cpp)
target_compile_definitions(download_tests PRIVATE STARLANE_PROGRAM="$<TARGET_FILE:starlane>")
add_dependencies(download_tests starlane)
