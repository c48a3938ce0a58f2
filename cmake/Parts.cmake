include(${CMAKE_CURRENT_LIST_DIR}/HeaderOwner.cmake)

# Makes the target NAME_includes, which fails if the part includes a part that is not among `uses`.
function(starlane_check_includes name uses)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} *.cpp *.hpp)
  file(GLOB_RECURSE public_headers CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/include
       ${PROJECT_SOURCE_DIR}/include/*.hpp)
  foreach(header IN LISTS public_headers)
    starlane_header_owner(${header} owner)
    if(owner STREQUAL name)
      list(APPEND files include/${header})
    endif()
  endforeach()
  list(TRANSFORM files PREPEND ${PROJECT_SOURCE_DIR}/ OUTPUT_VARIABLE paths)
  set(script ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/CheckIncludes.cmake)
  add_custom_command(OUTPUT includes_checked DEPENDS ${paths} ${script} VERBATIM
    COMMENT "Checking what ${name} includes"
    COMMAND ${CMAKE_COMMAND} -Droot=${PROJECT_SOURCE_DIR} -Dpart=${name} "-Duses=${uses}"
            "-Dfiles=${files}" -P ${script}
    COMMAND ${CMAKE_COMMAND} -E touch includes_checked)
  add_custom_target(${name}_includes DEPENDS includes_checked)
endfunction()

# starlane_part(NAME [USES parts...] [LIBRARIES targets...])
# Makes the static library starlane_NAME from the source files below the current folder. They may
# include the headers of only those parts that USES names. A file whose name ends in _native or
# _wasm is for that platform alone.
function(starlane_part name)
  cmake_parse_arguments(PARSE_ARGV 1 part "" "" "USES;LIBRARIES")
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cpp)
  list(FILTER sources EXCLUDE REGEX "^main[./]") # Those are a program's own.
  set(for_the_other_platform "_wasm\\.cpp$")
  if(EMSCRIPTEN)
    set(for_the_other_platform "_native\\.cpp$")
  endif()
  set(others ${sources})
  list(FILTER others INCLUDE REGEX ${for_the_other_platform})
  list(FILTER sources EXCLUDE REGEX ${for_the_other_platform})
  add_library(starlane_${name} STATIC ${sources} CMakeLists.txt)
  starlane_compile_as(starlane_${name} ${name})
  starlane_check_includes(${name} "${part_USES}")
  add_dependencies(starlane_${name} ${name}_includes)
  list(JOIN part_USES " " declared)
  set_property(GLOBAL APPEND PROPERTY STARLANE_PARTS "${name}: ${declared}")
  list(TRANSFORM part_USES PREPEND starlane_)
  set_target_properties(starlane_${name} PROPERTIES LINKER_LANGUAGE CXX)
  target_include_directories(starlane_${name} PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src>)
  target_link_libraries(starlane_${name} PUBLIC ${part_USES} fmt::fmt PRIVATE ${part_LIBRARIES})
  if(others AND NOT EMSCRIPTEN)
    # This is built only on request. It tells the linter how to compile them.
    add_library(${name}_for_wasm OBJECT EXCLUDE_FROM_ALL ${others})
    target_link_libraries(${name}_for_wasm PRIVATE starlane_${name} ${part_LIBRARIES})
  endif()
endfunction()

# starlane_tests(NAME [USES parts...] [LIBRARIES targets...])
# Makes the program NAME_tests from every source file below the current folder.
function(starlane_tests name)
  cmake_parse_arguments(PARSE_ARGV 1 tests "" "" "USES;LIBRARIES")
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  list(TRANSFORM tests_USES PREPEND starlane_)
  add_executable(${name}_tests ${sources})
  starlane_use_precompiled(${name}_tests precompiled_for_tests)
  target_link_libraries(${name}_tests PRIVATE
    starlane_${name} ${tests_USES} ${tests_LIBRARIES} test_support GTest::gmock GTest::gtest_main)
  gtest_discover_tests(${name}_tests TEST_PREFIX ${name}. DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES
                       DISCOVERY_TIMEOUT 60 PROPERTIES LABELS ${name})
endfunction()
