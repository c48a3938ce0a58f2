# starlane_part(NAME [USES parts...] [LIBRARIES targets...] [ONLY files... | EXCEPT files...])
# Makes the static library starlane_NAME from the source files below the current folder.
function(starlane_part name)
  cmake_parse_arguments(PARSE_ARGV 1 part "" "" "USES;LIBRARIES;ONLY;EXCEPT")
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cpp)
  list(REMOVE_ITEM sources main.cpp ${part_EXCEPT})
  if(part_ONLY)
    set(sources ${part_ONLY})
  endif()
  list(TRANSFORM part_USES PREPEND starlane_)
  add_library(starlane_${name} STATIC ${sources} CMakeLists.txt)
  set_target_properties(starlane_${name} PROPERTIES LINKER_LANGUAGE CXX)
  target_include_directories(starlane_${name} PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src>)
  target_link_libraries(starlane_${name} PUBLIC ${part_USES} fmt::fmt PRIVATE ${part_LIBRARIES})
endfunction()

# starlane_tests(NAME [USES parts...] [LIBRARIES targets...])
# Makes the program NAME_tests from every source file below the current folder.
function(starlane_tests name)
  cmake_parse_arguments(PARSE_ARGV 1 tests "" "" "USES;LIBRARIES")
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  list(TRANSFORM tests_USES PREPEND starlane_)
  add_executable(${name}_tests ${sources})
  target_link_libraries(${name}_tests PRIVATE
    starlane_${name} ${tests_USES} ${tests_LIBRARIES} test_support GTest::gmock GTest::gtest_main)
  gtest_discover_tests(${name}_tests TEST_PREFIX ${name}. DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES
                       DISCOVERY_TIMEOUT 60 PROPERTIES LABELS ${name})
endfunction()
