# The build step that fails if one of `files` includes a header of a part that `part` does not use.
# It takes `root`, `part`, `uses` and `files`.
cmake_minimum_required(VERSION 3.25)
include(${CMAKE_CURRENT_LIST_DIR}/HeaderOwner.cmake)

set(directive "^[ \t]*#[ \t]*include[ \t]*[\"<]([^\">]+)[\">]")
foreach(file IN LISTS files)
  file(STRINGS ${root}/${file} lines REGEX ${directive} ENCODING UTF-8)
  foreach(line IN LISTS lines)
    if(NOT line MATCHES ${directive})
      continue()
    endif()
    set(header ${CMAKE_MATCH_1})
    starlane_header_owner(${header} owner)
    if(header MATCHES "(^|/)\\.\\.?/")
      string(APPEND faults " ${file} includes ${header}: give its path from src/ or include/\n")
    elseif(EXISTS ${root}/src/${owner}/CMakeLists.txt AND NOT owner STREQUAL part
           AND NOT owner IN_LIST uses)
      string(APPEND faults
             " ${file} includes ${header}, but src/${part}/CMakeLists.txt has no ${owner} after USES\n")
    endif()
  endforeach()
endforeach()
if(faults)
  message(FATAL_ERROR "${faults}")
endif()
