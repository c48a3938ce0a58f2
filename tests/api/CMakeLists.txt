find_package(nlohmann_json REQUIRED)

starlane_tests(api LIBRARIES nlohmann_json::nlohmann_json)
