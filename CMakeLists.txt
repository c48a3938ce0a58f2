cmake_minimum_required(VERSION 3.25)
project(starlane VERSION 1.0.0 LANGUAGES C CXX
        DESCRIPTION "Trade routes, journeys and maps for the Traveller role-playing game")

option(STARLANE_TESTS "Build the tests" OFF)
option(STARLANE_BENCHMARKS "Build the benchmarks" OFF)
option(STARLANE_FUZZERS "Build the libFuzzer targets (needs Clang)" OFF)
option(STARLANE_WERROR "Treat warnings as errors" OFF)
option(CMAKE_UNITY_BUILD "Compile several files as one, which is about three times as fast" ON)
set(STARLANE_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()

list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/cmake)
include(GNUInstallDirs)
include(Compiler)
include(Embed)
include(Parts)

find_package(fmt REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)

foreach(part platform base text hex galaxy formats sample download search jump trade journey store
             render settings campaign report cli)
  add_subdirectory(src/${part})
endforeach()

add_subdirectory(packaging)
include(Install)

if(STARLANE_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(STARLANE_BENCHMARKS)
  add_subdirectory(bench)
endif()
if(STARLANE_FUZZERS)
  add_subdirectory(fuzz)
endif()
