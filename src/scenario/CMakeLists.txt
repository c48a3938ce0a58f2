find_package(tomlplusplus REQUIRED)

starlane_part(scenario USES base calendar formats galaxy text trade LIBRARIES tomlplusplus::tomlplusplus)
