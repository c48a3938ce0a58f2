starlane_part(wiki USES base campaign galaxy hex market report settings text trade)
# For WebAssembly, the header is among the libraries that portable/libraries installs.
if(NOT EMSCRIPTEN)
  find_path(MUSTACHE_FOLDER kainjow/mustache.hpp REQUIRED)
  target_include_directories(starlane_wiki SYSTEM PRIVATE ${MUSTACHE_FOLDER})
endif()

file(GLOB templates CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/data/wiki/*.mustache)
starlane_embed(starlane_wiki starlane::wiki::template_files ${templates})
