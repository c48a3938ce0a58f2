set(sample_folder ${PROJECT_SOURCE_DIR}/data/sample)
file(GLOB sample_files CONFIGURE_DEPENDS ${sample_folder}/*.sec ${sample_folder}/*.xml)

starlane_part(sample USES base formats galaxy hex text)
starlane_embed(starlane_sample starlane::sample::files ${sample_files})
starlane_embed(starlane_sample starlane::sample::timelines
               ${PROJECT_SOURCE_DIR}/data/timelines/sample.toml)

add_executable(write_sample EXCLUDE_FROM_ALL main.cpp)
target_link_libraries(write_sample PRIVATE starlane_sample)
add_custom_target(sample_data COMMAND write_sample ${sample_folder} VERBATIM)
