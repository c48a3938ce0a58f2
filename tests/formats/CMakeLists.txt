find_package(ICU REQUIRED COMPONENTS uc)

starlane_tests(formats USES sample LIBRARIES ICU::uc)
