find_package(GTest REQUIRED)
find_package(nlohmann_json REQUIRED)
include(CheckLinkerFlag)
include(GoogleTest)

# Tests are slow to compile and quick to run, so they are not optimised.
add_compile_options(-O0)
starlane_precompile(precompiled_for_tests HEADERS <gmock/gmock.h> <gtest/gtest.h> <nlohmann/json.hpp>
                    LIBRARIES GTest::gmock nlohmann_json::nlohmann_json)
check_linker_flag(CXX -fuse-ld=mold STARLANE_HAS_MOLD)
if(STARLANE_HAS_MOLD)
  add_link_options(-fuse-ld=mold)
endif()

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(test_support STATIC ${support_sources})
target_include_directories(test_support PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(test_support PUBLIC starlane_galaxy)
set_source_files_properties(support/files.cpp PROPERTIES
  COMPILE_DEFINITIONS STARLANE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

file(GLOB suites CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(suite IN LISTS suites)
  cmake_path(GET suite PARENT_PATH folder)
  add_subdirectory(${folder})
  # Each suite has a target that builds what it needs. One without a program tests the real one.
  cmake_path(GET folder FILENAME name)
  if(NOT TARGET ${name}_tests)
    add_custom_target(${name}_tests)
    add_dependencies(${name}_tests starlane)
  endif()
endforeach()
