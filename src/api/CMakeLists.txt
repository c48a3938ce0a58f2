find_package(Boost REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(ZLIB REQUIRED)

starlane_part(api
  USES base calendar campaign comms creation dice download formats galaxy hex journey market platform
       render report scenario settings text trade trading traffic wiki
  LIBRARIES Boost::headers nlohmann_json::nlohmann_json ZLIB::ZLIB)
set_source_files_properties(questions/session.cpp PROPERTIES
  COMPILE_DEFINITIONS STARLANE_VERSION="${PROJECT_VERSION}")
