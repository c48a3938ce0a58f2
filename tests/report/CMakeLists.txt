find_package(nlohmann_json REQUIRED)

starlane_tests(report LIBRARIES nlohmann_json::nlohmann_json)
