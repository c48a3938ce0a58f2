# What the scripts share. Source it; it leaves the working folder as it is.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

build_packages=(
  build-essential cmake esbuild ninja-build pkg-config
  libboost-dev libcairo2-dev libcli11-dev libcurl4-openssl-dev libfmt-dev libicu-dev libjs-leaflet
  libharfbuzz-dev libkainjow-mustache-dev libpng-dev libpugixml-dev libsqlite3-dev libsqlitecpp-dev
  libtomlplusplus-dev nlohmann-json3-dev node-qrcode-generator x11-common zlib1g-dev
  fonts-roboto-unhinted libisal-dev
)
test_packages=(
  libgtest-dev libgmock-dev libcpp-httplib-dev chromium chromium-headless-shell poppler-utils
  fonts-noto-core sqlite3 python3 python3-mwparserfromhell firefox-esr webkit2gtk-driver xvfb iproute2
  mold
)
web_packages=(dpkg-dev icu-devtools librsvg2-bin tcl)
lint_packages=(git libbenchmark-dev clang-format-19 clang-tidy-19 clang-tidy-22)
libcxx_packages=(git libbenchmark-dev clang-19 libc++-19-dev)
sanitizer_packages=(clang-19 libclang-rt-19-dev llvm-19)

# Installs those of the Debian packages that are missing.
install_packages() {
  local package missing=() as_root=()
  if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian; make sure that you have the equivalents of: $*" >&2
    return
  fi
  for package in "$@"; do
    [[ $(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] ||
      missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  ((EUID == 0)) || as_root=(sudo)
  echo "Installing ${missing[*]}" >&2
  "${as_root[@]}" apt-get update -qq >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# The atlas's linter and browser test run on Node.js.
install_node() {
  command -v npm >/dev/null || install_packages nodejs npm
}

install_node_modules() {
  install_node
  [[ $root/node_modules/.package-lock.json -nt $root/package-lock.json ]] ||
    (cd "$root" && npm ci --silent --no-audit --no-fund)
}

# configure FOLDER [CMAKE OPTIONS...]
configure() {
  local folder=$root/$1 first_time=()
  shift
  [[ -f $folder/CMakeCache.txt ]] || first_time=(-G Ninja)
  cmake -S "$root" -B "$folder" --log-level=WARNING "${first_time[@]}" "$@" >/dev/null
}

# build FOLDER [TARGET...]
build() {
  local folder=$root/$1
  shift
  cmake --build "$folder" --parallel "$(nproc)" --target "${@:-all}" >&2
}
