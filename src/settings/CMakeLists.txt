find_package(tomlplusplus REQUIRED)

starlane_part(settings USES base text LIBRARIES tomlplusplus::tomlplusplus)

file(GLOB defaults CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/data/defaults/*.toml)
starlane_embed(starlane_settings starlane::settings::default_files ${defaults})
