# What keeps the build short. Most of the compiler's time goes into headers and the templates that
# they instantiate, so it reads the libraries' headers once, and many of our files as one.

if(STARLANE_FUZZERS)
  # Only some parts are instrumented, and a precompiled header must match those that use it.
  set(CMAKE_DISABLE_PRECOMPILE_HEADERS ON)
endif()

set(common_headers
  <algorithm> <array> <atomic> <chrono> <cmath> <filesystem> <functional> <map> <memory> <mutex>
  <numeric> <optional> <ranges> <set> <span> <string> <variant> <vector> <fmt/format.h>)

if(STARLANE_SANITIZE)
  # Optimising saves more time than it takes only in the parts with hot loops.
  set(lightly_optimised base formats galaxy hex journey jump search store text trade)
elseif(CMAKE_BUILD_TYPE STREQUAL Release AND NOT EMSCRIPTEN)
  # No command spends much of its time in these.
  set(lightly_optimised api cli creation download sample scenario server trading wiki worker)
endif()

# starlane_precompile(NAME [OPTIONS options...] [HEADERS headers...] [LIBRARIES targets...])
# Makes a target that holds the common headers and HEADERS, compiled with OPTIONS.
function(starlane_precompile name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "OPTIONS;HEADERS;LIBRARIES")
  if(CMAKE_DISABLE_PRECOMPILE_HEADERS OR TARGET ${name})
    return()
  endif()
  file(CONFIGURE OUTPUT ${name}.cpp CONTENT "")
  add_library(${name} OBJECT EXCLUDE_FROM_ALL ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
  set_target_properties(${name} PROPERTIES UNITY_BUILD OFF)
  target_compile_options(${name} PRIVATE ${arg_OPTIONS})
  target_link_libraries(${name} PRIVATE fmt::fmt ${arg_LIBRARIES})
  target_precompile_headers(${name} PRIVATE ${common_headers} ${arg_HEADERS})
endfunction()

function(starlane_use_precompiled target headers)
  if(TARGET ${headers})
    target_precompile_headers(${target} REUSE_FROM ${headers})
  endif()
endfunction()

# Sets how TARGET is compiled: in large units, optimised as much as PART deserves, and with the
# precompiled headers that match.
function(starlane_compile_as target part)
  if(NOT DEFINED CMAKE_UNITY_BUILD_BATCH_SIZE)
    # The largest parts still make two units, and keep two cores busy.
    set_target_properties(${target} PROPERTIES UNITY_BUILD_BATCH_SIZE 40)
  endif()
  set(level "")
  if(part IN_LIST lightly_optimised)
    set(level -O1)
  endif()
  target_compile_options(${target} PRIVATE ${level})
  starlane_precompile(precompiled${level} OPTIONS ${level})
  starlane_use_precompiled(${target} precompiled${level})
endfunction()
