# Builds, for WebAssembly, as much of each library as Starlane calls. SOURCES holds Debian's source
# packages. Libraries that are only headers are taken as they are installed.
cmake_minimum_required(VERSION 3.25)
project(starlane_libraries LANGUAGES C CXX)

set(CMAKE_CXX_STANDARD 17)
add_compile_options(-Os -w -msimd128 -fwasm-exceptions -sSUPPORT_LONGJMP=wasm)
add_compile_definitions(NDEBUG)

# library(NAME FOLDER EXTENSION STEM...)
function(library name folder extension)
  list(TRANSFORM ARGN REPLACE ".+" "${folder}/\\0${extension}" OUTPUT_VARIABLE files)
  add_library(${name} STATIC ${files})
  install(TARGETS ${name})
endfunction()

function(licence name file)
  install(FILES ${file} DESTINATION licences RENAME ${name}.txt)
endfunction()

include(drawing.cmake)
include(icu.cmake)

set(sqlite ${SOURCES}/sqlite3)
library(sqlite3 ${sqlite} .c sqlite3)
target_compile_options(sqlite3 PRIVATE -O2)
# Under unix-excl, the index of the log is in memory, since WebAssembly cannot map a file.
target_compile_definitions(sqlite3 PRIVATE SQLITE_THREADSAFE=0 SQLITE_OMIT_LOAD_EXTENSION
  SQLITE_DEFAULT_UNIX_VFS="unix-excl" SQLITE_MAX_MMAP_SIZE=0 SQLITE_MAX_VARIABLE_NUMBER=250000
  SQLITE_TEMP_STORE=2 HAVE_USLEEP)
install(FILES ${sqlite}/sqlite3.h DESTINATION include)

library(SQLiteCpp ${SOURCES}/sqlitecpp/src .cpp Backup Column Database Exception Statement Transaction)
target_include_directories(SQLiteCpp PRIVATE ${SOURCES}/sqlitecpp/include ${sqlite})
target_compile_definitions(SQLiteCpp PRIVATE SQLITE_OMIT_LOAD_EXTENSION)
install(DIRECTORY ${SOURCES}/sqlitecpp/include/SQLiteCpp DESTINATION include)

library(pugixml ${SOURCES}/pugixml/src .cpp pugixml)
install(FILES ${SOURCES}/pugixml/src/pugixml.hpp ${SOURCES}/pugixml/src/pugiconfig.hpp
        DESTINATION include)

library(fmt ${SOURCES}/fmtlib/src .cc format)
target_include_directories(fmt PRIVATE ${SOURCES}/fmtlib/include)
target_compile_options(fmt PRIVATE -O2)
install(DIRECTORY ${SOURCES}/fmtlib/include/fmt DESTINATION include)

install(DIRECTORY /usr/include/CLI /usr/include/kainjow /usr/include/nlohmann /usr/include/toml++
        DESTINATION include)
# Emscripten's headers must not meet the others of this machine, so these stand apart.
file(COPY /usr/include/toml++ DESTINATION ${CMAKE_BINARY_DIR}/toml)
file(CONFIGURE OUTPUT toml/toml.cpp CONTENT "#include <toml++/toml.h>\n")
library(tomlplusplus ${CMAKE_BINARY_DIR}/toml .cpp toml)
target_include_directories(tomlplusplus PRIVATE ${CMAKE_BINARY_DIR}/toml)
target_compile_definitions(tomlplusplus PRIVATE TOML_HEADER_ONLY=0 TOML_IMPLEMENTATION)
install(CODE "file(CREATE_LINK ${BOOST}/boost \${CMAKE_INSTALL_PREFIX}/include/boost SYMBOLIC)")

licence(SQLite ${sqlite}/LICENSE.md)
licence(SQLiteCpp ${SOURCES}/sqlitecpp/LICENSE.txt)
licence(pugixml ${SOURCES}/pugixml/LICENSE.md)
licence(fmt ${SOURCES}/fmtlib/LICENSE.rst)
licence(Emscripten ${EMSCRIPTEN_ROOT_PATH}/LICENSE)
licence(musl ${EMSCRIPTEN_ROOT_PATH}/system/lib/libc/musl/COPYRIGHT)
licence(libc++ ${EMSCRIPTEN_ROOT_PATH}/system/lib/libcxx/LICENSE.TXT)
