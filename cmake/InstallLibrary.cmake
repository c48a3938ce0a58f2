include(CMakePackageConfigHelpers)

list(TRANSFORM library_parts PREPEND starlane_ OUTPUT_VARIABLE archives)
# A released name for the whole library.
add_library(starlane_library_settings INTERFACE)
target_link_libraries(starlane_library_settings INTERFACE ${archives})
add_library(starlane_library INTERFACE)
target_link_libraries(starlane_library INTERFACE starlane_library_settings)
target_include_directories(starlane_library INTERFACE
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_compile_features(starlane_library INTERFACE cxx_std_20)
set_target_properties(starlane_library PROPERTIES EXPORT_NAME starlane)
add_library(starlane::starlane ALIAS starlane_library)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/starlane)
install(TARGETS starlane_library starlane_library_settings ${archives} EXPORT starlane-targets
        ARCHIVE DESTINATION ${CMAKE_INSTALL_LIBDIR}/starlane)
install(DIRECTORY include/ TYPE INCLUDE)
install(EXPORT starlane-targets NAMESPACE starlane:: DESTINATION ${package_folder})
write_basic_package_version_file(starlane-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/starlane-config.cmake ${PROJECT_BINARY_DIR}/starlane-config-version.cmake
        DESTINATION ${package_folder})

install(DIRECTORY docs/ DESTINATION ${CMAKE_INSTALL_DOCDIR}/docs)
install(DIRECTORY examples/ DESTINATION ${CMAKE_INSTALL_DOCDIR}/examples)
install(FILES README.md DESTINATION ${CMAKE_INSTALL_DOCDIR})
