find_package(nlohmann_json REQUIRED)

starlane_part(worker USES campaign platform server LIBRARIES nlohmann_json::nlohmann_json)
