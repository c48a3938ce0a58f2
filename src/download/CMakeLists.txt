find_package(CURL 7.85 REQUIRED)
find_package(nlohmann_json REQUIRED)

starlane_part(download
  USES base formats galaxy platform settings text
  LIBRARIES CURL::libcurl $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
target_compile_definitions(starlane_download PRIVATE STARLANE_VERSION="${PROJECT_VERSION}")
