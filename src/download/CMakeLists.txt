find_package(CURL 7.85 REQUIRED)
find_package(nlohmann_json REQUIRED)

starlane_part(download
  USES base formats galaxy platform settings text
  LIBRARIES $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
# It is loaded when a download begins, so only its headers are needed here.
target_include_directories(starlane_download SYSTEM PRIVATE ${CURL_INCLUDE_DIRS})
target_compile_definitions(starlane_download PRIVATE STARLANE_VERSION="${PROJECT_VERSION}")
