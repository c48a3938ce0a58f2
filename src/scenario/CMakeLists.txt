find_package(tomlplusplus REQUIRED)

starlane_part(scenario USES base formats galaxy text trade LIBRARIES tomlplusplus::tomlplusplus)
