find_package(tomlplusplus REQUIRED)

# These fill the options of parts that only the program has.
set(program_topics comms.cpp download.cpp map.cpp market.cpp serve.cpp store.cpp validate.cpp)

starlane_part(library_settings EXCEPT ${program_topics}
              USES formats trade journey LIBRARIES tomlplusplus::tomlplusplus)
file(GLOB defaults CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/data/defaults/*.toml)
starlane_embed(starlane_library_settings starlane::settings::default_files ${defaults})

if(STARLANE_PROGRAM)
  starlane_part(settings ONLY ${program_topics} USES library_settings download market render store)
endif()
