#!/usr/bin/env bash
# Installs the build, and uses the program, the library and the completion from there.
set -euo pipefail
trap 'echo "failed: $BASH_COMMAND"' ERR
source_dir=$1 build_dir=$2
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

cmake --install "$build_dir" --prefix staged >/dev/null
mv staged prefix
if grep -rqF "$source_dir" prefix/lib*/cmake; then exit 1; fi

PATH=$scratch/prefix/bin:$PATH
starlane trade --min-btn 17
starlane history --from Lumine --limit 1 --format csv | grep Lumine
starlane route Lumine Alessis --jump 3 | grep Alessis
starlane map --out maps
test -s maps/Ishesh.pdf
zgrep -F 'min\-btn' prefix/share/man/man1/starlane.1.gz

source prefix/share/bash-completion/completions/starlane
completes() {
  COMP_WORDS=(starlane "${@:2}") COMP_CWORD=$(($# - 1))
  _starlane
  [[ ${COMPREPLY[*]} == "$1" ]]
}
completes history hi
completes --min-btn trade --min
completes credits route --by cr
completes json runs --format js
completes delete runs del

# Each public header must stand alone, without the source tree.
find prefix/include -name '*.hpp' -print0 | xargs -0 c++ -std=c++20 -fsyntax-only -w -Iprefix/include
cmake -S prefix/share/doc/starlane/examples -B example -DCMAKE_PREFIX_PATH="$scratch/prefix"
cmake --build example
example/busiest_link "$source_dir/data/sample" >answer
grep -E '^[1-9][0-9]* routes$' answer
(($(wc -l <answer) >= 3))
