find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)

starlane_part(formats
  USES base galaxy hex platform settings text
  LIBRARIES pugixml::pugixml $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
