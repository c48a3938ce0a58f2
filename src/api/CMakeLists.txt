find_package(nlohmann_json REQUIRED)

starlane_part(api
  USES base calendar campaign comms dice download formats galaxy hex journey market platform
       render report scenario settings text trade trading traffic
  LIBRARIES nlohmann_json::nlohmann_json)
set_source_files_properties(questions/session.cpp PROPERTIES
  COMPILE_DEFINITIONS STARLANE_VERSION="${PROJECT_VERSION}")
