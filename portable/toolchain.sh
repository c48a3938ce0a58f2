# Installs Emscripten, and builds the libraries for WebAssembly. Source it after scripts/common.sh.
# All of it goes into a cache outside the tree, which STARLANE_CACHE can move.

cache=${STARLANE_CACHE:-${XDG_CACHE_HOME:-~/.cache}/starlane}
emscripten=$cache/emscripten-4.0.9
binaryen=$cache/binaryen-121

# conda_prefix FOLDER PACKAGE...
conda_prefix() {
  [[ -f $1/complete ]] && return
  echo "Installing ${*:2}" >&2
  rm -rf "$1"
  micromamba create --quiet --yes --prefix "$1" --override-channels --channel conda-forge "${@:2}" >&2
  touch "$1/complete"
}

install_emscripten() {
  # Debian's Emscripten is too old, and its Boost too old for this one's Clang.
  conda_prefix "$emscripten" emscripten=4.0.9 libboost-headers
  # The Binaryen that comes with it fails on what it compiles.
  conda_prefix "$binaryen" binaryen=121
}

# with_emscripten COMMAND...
with_emscripten() {
  PATH=$emscripten/bin:$PATH CONDA_PREFIX=$emscripten EM_BINARYEN_ROOT=$binaryen "$@"
}

# Unpacks Debian's source packages, with their patches, and leaves the system's lists as they are.
fetch_sources() {
  local sources=$1 apt=$1/apt list package
  [[ -f $sources/complete ]] && return
  echo "Fetching the libraries' sources" >&2
  rm -rf "$sources"
  mkdir -p "$apt"/{lists/partial,parts,files}
  for list in /etc/apt/sources.list /etc/apt/sources.list.d/*; do
    grep -qs '^[^#]*/debian' "$list" || continue
    sed -E 's/^Types:.*/Types: deb-src/; s/^deb /deb-src /' "$list" \
      >"$apt/parts/$(basename "$list")"
  done
  local options=(-qq -o Dir::Etc::SourceList=/dev/null -o "Dir::Etc::SourceParts=$apt/parts"
    -o "Dir::State::Lists=$apt/lists" -o "Dir::Cache=$apt" -o "APT::Sandbox::User=$(id -un)")
  apt-get "${options[@]}" update >&2
  for package in cairo fmtlib freetype harfbuzz icu libpng1.6 pugixml sqlite3 sqlitecpp zlib; do
    (cd "$apt/files" && apt-get "${options[@]}" source --download-only "$package") >&2
    # Apt has checked the files against its signed list.
    dpkg-source --no-check --no-copy -x "$apt/files/$package"_*.dsc "$sources/$package" >/dev/null
  done
  # Debian changes only how Pixman is packaged.
  (cd "$apt/files" && apt-get "${options[@]}" source --download-only --tar-only pixman) >&2
  mkdir "$sources/pixman"
  tar -xf "$apt"/files/pixman_*.orig.tar.gz --strip-components=1 -C "$sources/pixman"
  rm -rf "$apt"

  (cd "$sources/sqlite3" && sh configure && make sqlite3.c) >/dev/null
  touch "$sources/complete"
}

# Sets `libraries` to the folder that holds them. It is named after all that they are made by.
build_libraries() {
  local recipe=$root/portable/libraries sources=$cache/sources-1
  libraries=$cache/libraries-$(cat "$recipe"/* | sha256sum | cut -c1-12)
  [[ -f $libraries/complete ]] && return
  fetch_sources "$sources"
  echo "Building the libraries for WebAssembly" >&2
  rm -f "$cache/libraries-build/CMakeCache.txt"
  with_emscripten emcmake cmake -S "$recipe" -B "$cache/libraries-build" -G Ninja \
    --log-level=WARNING -DSOURCES="$sources" -DBOOST="$emscripten/include" \
    -DCMAKE_INSTALL_PREFIX="$libraries" >/dev/null
  with_emscripten cmake --build "$cache/libraries-build" --parallel "$(nproc)" >&2
  cmake --install "$cache/libraries-build" >/dev/null
  touch "$libraries/complete"
}
