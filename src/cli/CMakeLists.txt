find_package(CLI11 REQUIRED)

starlane_part(cli
  USES api base calendar campaign download formats galaxy journey platform report scenario server settings
       text wiki worker
  LIBRARIES $<BUILD_INTERFACE:CLI11::CLI11>)
set_source_files_properties(parser.cpp PROPERTIES
  COMPILE_DEFINITIONS STARLANE_VERSION="${PROJECT_VERSION}" COMPILE_OPTIONS $<$<CONFIG:Release>:-O1>)

if(EMSCRIPTEN)
  return()
endif()
add_executable(starlane main.cpp)
target_link_libraries(starlane PRIVATE starlane_cli)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  find_package(Boost REQUIRED)
  target_sources(starlane PRIVATE main/drawing_libraries.cpp)
  target_link_libraries(starlane PRIVATE Boost::headers PkgConfig::Drawing)
  target_link_options(starlane PRIVATE LINKER:--as-needed)
endif()
set_target_properties(starlane PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
