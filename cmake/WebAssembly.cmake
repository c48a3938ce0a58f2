# For a build with Emscripten, which scripts/web sets up. STARLANE_WASM_LIBRARIES holds what
# portable/libraries has built, and its targets stand in for the system's packages.
set(STARLANE_WASM_LIBRARIES "" CACHE PATH "The folder of the libraries for WebAssembly")
# Leaflet, fonts and the like are files of this machine.
set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE NEVER)
list(APPEND CMAKE_PREFIX_PATH /usr)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)

set(wasm_options -msimd128 -fwasm-exceptions -sSUPPORT_LONGJMP=wasm)
add_compile_options(${wasm_options})
add_link_options(${wasm_options})
include_directories(SYSTEM ${STARLANE_WASM_LIBRARIES}/include)

# wasm_library(TARGET [ARCHIVE...])
function(wasm_library target)
  add_library(${target} INTERFACE IMPORTED GLOBAL)
  list(TRANSFORM ARGN REPLACE ".+" "${STARLANE_WASM_LIBRARIES}/lib/lib\\0.a" OUTPUT_VARIABLE archives)
  target_link_libraries(${target} INTERFACE ${archives})
endfunction()

foreach(target Boost::headers CLI11::CLI11 Threads::Threads nlohmann_json::nlohmann_json)
  wasm_library(${target})
endforeach()
wasm_library(fmt::fmt fmt)
wasm_library(ICU::uc icuuc)
wasm_library(PkgConfig::Drawing cairo pixman freetype harfbuzz png z)
wasm_library(PNG::PNG png z)
wasm_library(pugixml::pugixml pugixml)
wasm_library(SQLite::SQLite3 sqlite3)
wasm_library(SQLiteCpp SQLiteCpp sqlite3)
wasm_library(tomlplusplus::tomlplusplus tomlplusplus)
target_compile_definitions(tomlplusplus::tomlplusplus INTERFACE TOML_HEADER_ONLY=0)
wasm_library(ZLIB::ZLIB z)

macro(find_package)
endmacro()
macro(pkg_check_modules)
endmacro()
