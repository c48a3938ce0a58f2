find_package(Boost REQUIRED)
find_package(nlohmann_json REQUIRED)

starlane_part(server
  USES api base campaign formats galaxy hex journey platform render report settings text trade
  LIBRARIES Boost::headers nlohmann_json::nlohmann_json Threads::Threads)
# Boost.Beast is slow to compile, and the time of a request is spent elsewhere.
set_source_files_properties(http/listener_native.cpp PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O1>)
