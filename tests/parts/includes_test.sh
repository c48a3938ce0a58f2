#!/usr/bin/env bash
# Builds a project of three small parts with cmake/Parts.cmake, and adds includes to it.
set -euo pipefail
trap 'echo "failed: $BASH_COMMAND"; cat log' ERR
source_dir=$1 cmake=$2
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

cat >CMakeLists.txt <<END
cmake_minimum_required(VERSION 3.25)
project(three LANGUAGES CXX)
set(CMAKE_DISABLE_PRECOMPILE_HEADERS ON)
include("$source_dir/cmake/BuildTime.cmake")
include("$source_dir/cmake/Parts.cmake")
add_library(fmt::fmt INTERFACE IMPORTED)
foreach(part low middle top)
  add_subdirectory(src/\${part})
endforeach()
END
for part in low middle top; do
  mkdir -p src/$part include/starlane/$part
  touch src/$part/{own.hpp,own.cpp} include/starlane/$part/public.hpp
done
echo 'starlane_part(low)' >src/low/CMakeLists.txt
echo 'starlane_part(middle USES low)' >src/middle/CMakeLists.txt
echo 'starlane_part(top USES middle)' >src/top/CMakeLists.txt
printf '#include %s\n' '"middle/own.hpp"' '"top/own.hpp"' '<cstddef>' >src/top/own.cpp
"$cmake" -B build -G Ninja >log 2>&1
builds() { "$cmake" --build build --target starlane_top >log 2>&1; }
builds

# is_refused FILE LINE COMPLAINT
is_refused() {
  echo "$2" >"$1"
  if builds; then return 1; fi
  grep -qF "$3" log
}
is_refused src/low/own.cpp '#include "top/own.hpp"' 'src/low/own.cpp includes top/own.hpp'
: >src/low/own.cpp
is_refused include/starlane/top/public.hpp '#include "low/own.hpp"' 'has no low after USES'
: >include/starlane/top/public.hpp
is_refused src/top/own.cpp '#include "../low/own.hpp"' 'give its path from src/'
is_refused src/top/own.cpp ' # include <starlane/low/public.hpp>  // a; b' 'has no low after USES'
echo 'starlane_part(top USES low middle)' >src/top/CMakeLists.txt
builds
is_refused src/middle/new.hpp '#include "top/own.hpp"' 'src/middle/new.hpp includes top/own.hpp'
