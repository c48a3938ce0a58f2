find_package(Boost REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(ZLIB REQUIRED)

starlane_part(server
  USES base campaign comms formats galaxy hex journey market platform render report scenario
       settings text trade
  LIBRARIES Boost::headers nlohmann_json::nlohmann_json Threads::Threads ZLIB::ZLIB)
starlane_embed(starlane_server starlane::server::api_files ${CMAKE_CURRENT_SOURCE_DIR}/openapi.json)
set_source_files_properties(api/session.cpp PROPERTIES
  COMPILE_DEFINITIONS STARLANE_VERSION="${PROJECT_VERSION}")
# Boost.Beast is slow to compile, and the time of a request is spent elsewhere.
set_source_files_properties(http/listener.cpp PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O1>)

install(FILES openapi.json DESTINATION ${CMAKE_INSTALL_DOCDIR})
