find_package(ICU REQUIRED COMPONENTS uc)

starlane_part(text USES base LIBRARIES ICU::uc)
