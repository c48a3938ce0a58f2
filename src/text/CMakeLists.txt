find_package(ICU REQUIRED COMPONENTS uc)
find_package(tomlplusplus REQUIRED)

starlane_part(text USES base LIBRARIES ICU::uc tomlplusplus::tomlplusplus)
