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
starlane reach Lumine --jump 3 | grep -F Lumine
starlane market Lumine --jump 3 --format json | grep -F '"price"'
starlane circuit Lumine --jump 3 --format json | grep -F '"profit"'
starlane comms --format json | grep -F '"links"'
starlane report sectors | grep Ishesh
starlane trade --run 1 --close Lumine
starlane diff 1 2 | grep Lumine
starlane runs | grep Lumine
starlane config | grep route_reuse
starlane check "$source_dir/data/sample"
starlane tune --min-btn 18 --budget 1 && test -s tuned.toml
{ timeout 2 starlane serve --port 0 || true; } | grep -F http://127.0.0.1:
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
