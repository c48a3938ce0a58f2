# Tests what scripts/web has left in dist/. Most are the tests of the native program, run again.
find_program(NODE_PROGRAM node)
set(dist ${PROJECT_SOURCE_DIR}/dist)
add_custom_target(portable_tests)
add_dependencies(portable_tests starlane cli_tests download_tests)

# portable_test(NAME COMMAND...)
function(portable_test name)
  add_test(NAME portable.${name} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/if_built.sh ${dist} ${ARGN})
  # Node would read these certificates at every start, and no test needs them.
  set_tests_properties(portable.${name} PROPERTIES LABELS portable TIMEOUT 1500 SKIP_RETURN_CODE 77
    COST 200 ENVIRONMENT "NATIVE_STARLANE=$<TARGET_FILE:starlane>"
    ENVIRONMENT_MODIFICATION NODE_EXTRA_CA_CERTS=unset:)
endfunction()

# Gives the names in FILE, which has a name or a comment on each line.
function(read_names file variable)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
  file(STRINGS ${file} names REGEX "^[^#]")
  set(${variable} ${names} PARENT_SCOPE)
endfunction()

set(command STARLANE=${dist}/package/portable/node/command.js)
read_names(native_commands.txt native_commands)
list(JOIN native_commands : native_commands)
# Node is slow to start, so these are shared among the cores.
foreach(shard 0 1 2)
  portable_test(CommandLine${shard} env ${command} GTEST_TOTAL_SHARDS=3 GTEST_SHARD_INDEX=${shard}
    $<TARGET_FILE:cli_tests> --gtest_filter=-${native_commands})
endforeach()
portable_test(Download env ${command} $<TARGET_FILE:download_tests> --gtest_filter=DownloadCommand.*)

read_names(needs_a_server.txt needs_a_server)
list(JOIN needs_a_server | needs_a_server)
set(program STARLANE=$<TARGET_FILE:starlane>)
portable_test(LiveAtlas env ${program} STARLANE_PAGE=${dist}/starlane.html ${NODE_PROGRAM}
  "--test-name-pattern=^(?!<root>|${needs_a_server})" ${PROJECT_SOURCE_DIR}/tests/browser/live.test.js)
set_tests_properties(portable.LiveAtlas PROPERTIES COST 400)

portable_test(Package env ${command} ${NODE_PROGRAM} ${CMAKE_CURRENT_SOURCE_DIR}/package.test.js)
foreach(name Campaign Handout Site RealSectors)
  string(REGEX REPLACE "(.)([A-Z])" "\\1_\\2" file ${name})
  string(TOLOWER ${file} file)
  portable_test(${name} env ${program} STARLANE_PAGE=${dist}/starlane.html ${NODE_PROGRAM}
    ${CMAKE_CURRENT_SOURCE_DIR}/${file}.test.js)
endforeach()
