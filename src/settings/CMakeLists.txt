find_package(tomlplusplus REQUIRED)

starlane_part(settings USES formats trade journey LIBRARIES tomlplusplus::tomlplusplus)

# These parts serve only the program, and are not installed with the library. Their settings keep
# object files of their own, so that a user of the library never links them.
foreach(part download store render)
  target_link_libraries(starlane_settings PUBLIC $<BUILD_INTERFACE:starlane_${part}>)
endforeach()
set_source_files_properties(download.cpp map.cpp store.cpp validate.cpp
                            PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

file(GLOB defaults CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/data/defaults/*.toml)
starlane_embed(starlane_settings starlane::settings::default_files ${defaults})
