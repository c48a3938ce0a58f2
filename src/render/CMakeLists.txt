find_package(ICU REQUIRED COMPONENTS uc)
find_package(nlohmann_json REQUIRED)
find_package(PNG REQUIRED)
pkg_check_modules(PangoCairo REQUIRED IMPORTED_TARGET GLOBAL pangocairo)
find_path(LEAFLET_FOLDER leaflet.min.js PATH_SUFFIXES share/javascript/leaflet REQUIRED)

starlane_part(render USES galaxy trade
              LIBRARIES ICU::uc PkgConfig::PangoCairo PNG::PNG nlohmann_json::nlohmann_json)

file(GLOB_RECURSE web_files CONFIGURE_DEPENDS atlas/web/*.css atlas/web/*.js atlas/web/*.html)
starlane_embed(starlane_render starlane::render::atlas_files BELOW ${CMAKE_CURRENT_SOURCE_DIR}/atlas/web
               ${LEAFLET_FOLDER}/leaflet.min.js ${LEAFLET_FOLDER}/leaflet.css ${web_files})
