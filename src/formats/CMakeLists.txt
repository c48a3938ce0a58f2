find_package(pugixml REQUIRED)

starlane_part(formats USES galaxy LIBRARIES pugixml::pugixml)
