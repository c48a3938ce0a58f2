find_package(ICU REQUIRED COMPONENTS uc)
find_package(nlohmann_json REQUIRED)
find_package(PNG REQUIRED)
pkg_check_modules(Drawing REQUIRED IMPORTED_TARGET GLOBAL cairo-ft fontconfig harfbuzz libisal)
find_file(X11_COLOURS rgb.txt PATHS /etc/X11 /usr/share/X11 REQUIRED)
find_path(LEAFLET_FOLDER leaflet.min.js PATH_SUFFIXES share/javascript/leaflet REQUIRED)
find_path(NODE_MODULES_FOLDER qrcode-generator/qrcode.js PATH_SUFFIXES share/nodejs REQUIRED)
find_program(ESBUILD_PROGRAM esbuild REQUIRED)

starlane_part(render
  USES base galaxy hex settings territory text trade
  LIBRARIES ICU::uc PkgConfig::Drawing PNG::PNG nlohmann_json::nlohmann_json)
starlane_embed(starlane_render starlane::render::colour_files ${X11_COLOURS})
if(EMSCRIPTEN)
  find_path(ROBOTO_FOLDER RobotoCondensed-Regular.ttf
            PATHS /usr/share/fonts/truetype/roboto/unhinted REQUIRED)
  set(faces Regular Bold Italic)
  list(TRANSFORM faces REPLACE ".+" "${ROBOTO_FOLDER}/RobotoCondensed-\\0.ttf")
  starlane_embed(starlane_render starlane::render::font_files ${faces})
endif()

# Browsers load no modules from disk, so the page's are bundled into one classic script.
set(web ${PROJECT_SOURCE_DIR}/web)
set(page ${CMAKE_CURRENT_BINARY_DIR}/page)
set(bundles ${page}/app/atlas.js ${page}/app/atlas.css)
file(GLOB_RECURSE web_sources CONFIGURE_DEPENDS ${web}/*.css ${web}/*.js)
file(STRINGS ${web}/esbuild.args esbuild_args)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${web}/esbuild.args)
add_custom_command(OUTPUT ${bundles} DEPENDS ${web_sources} ${web}/tsconfig.json VERBATIM
  COMMAND ${CMAKE_COMMAND} -E env NODE_PATH=${NODE_MODULES_FOLDER}
          ${ESBUILD_PROGRAM} ${esbuild_args} --outdir=${page}/app WORKING_DIRECTORY ${web})
starlane_embed(starlane_render starlane::render::atlas_files BELOW ${page}
               ${LEAFLET_FOLDER}/leaflet.min.js ${LEAFLET_FOLDER}/leaflet.css ${web}/index.html ${bundles})
