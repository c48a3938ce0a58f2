find_package(tomlplusplus REQUIRED)

starlane_part(scenario USES formats trade LIBRARIES tomlplusplus::tomlplusplus)
