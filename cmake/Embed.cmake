# starlane_embed(TARGET FUNCTION [BELOW FOLDER] FILES...)
# Defines `std::span<const EmbeddedFile> FUNCTION()` in TARGET, holding FILES in the order given.
# A file below FOLDER goes by its path from there, and any other by its name alone.
function(starlane_embed target function)
  cmake_parse_arguments(arg "" BELOW "" ${ARGN})
  set(files ${arg_UNPARSED_ARGUMENTS})
  string(MAKE_C_IDENTIFIER ${function} stem)
  set(output ${CMAKE_CURRENT_BINARY_DIR}/${stem}.cpp)
  set(script ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/WriteEmbedded.cmake)
  add_custom_command(OUTPUT ${output} DEPENDS ${files} ${script} VERBATIM
    COMMAND ${CMAKE_COMMAND} -Doutput=${output} -Dfunction=${function} "-Dfiles=${files}"
            -Dfolder=${arg_BELOW} -P ${script})
  target_sources(${target} PRIVATE ${output})
  set_source_files_properties(${output} PROPERTIES COMPILE_OPTIONS -Wno-overlength-strings
                              SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON)
endfunction()
