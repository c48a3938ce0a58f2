find_package(ICU REQUIRED COMPONENTS uc)
find_package(pugixml REQUIRED)

starlane_tests(formats USES sample LIBRARIES ICU::uc pugixml::pugixml)
