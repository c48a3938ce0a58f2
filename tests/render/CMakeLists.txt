find_package(nlohmann_json REQUIRED)
find_package(ZLIB REQUIRED)

starlane_tests(render USES sample scenario
  LIBRARIES PkgConfig::Drawing nlohmann_json::nlohmann_json ZLIB::ZLIB)
