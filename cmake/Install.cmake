include(CMakePackageConfigHelpers)

install(TARGETS starlane)
install(DIRECTORY docs/ DESTINATION ${CMAKE_INSTALL_DOCDIR}/docs)
install(DIRECTORY examples/ DESTINATION ${CMAKE_INSTALL_DOCDIR}/examples)
install(FILES README.md DESTINATION ${CMAKE_INSTALL_DOCDIR})
# Leaflet is compiled into the program, so its licence goes along.
install(FILES ${LEAFLET_FOLDER}/../../doc/libjs-leaflet/copyright RENAME leaflet-copyright
        DESTINATION ${CMAKE_INSTALL_DOCDIR} OPTIONAL)

# The library: the parts behind include/. The store, the maps and the downloads are the program's.
set(library_parts platform base text hex galaxy formats search jump trade journey settings)
list(TRANSFORM library_parts PREPEND starlane_)
add_library(starlane_library INTERFACE)
target_link_libraries(starlane_library INTERFACE starlane_settings)
target_include_directories(starlane_library INTERFACE
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_compile_features(starlane_library INTERFACE cxx_std_20)
set_target_properties(starlane_library PROPERTIES EXPORT_NAME starlane)
add_library(starlane::starlane ALIAS starlane_library)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/starlane)
install(TARGETS starlane_library ${library_parts} EXPORT starlane-targets
        ARCHIVE DESTINATION ${CMAKE_INSTALL_LIBDIR}/starlane)
install(DIRECTORY include/ TYPE INCLUDE)
install(EXPORT starlane-targets NAMESPACE starlane:: DESTINATION ${package_folder})
write_basic_package_version_file(starlane-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/starlane-config.cmake ${PROJECT_BINARY_DIR}/starlane-config-version.cmake
        DESTINATION ${package_folder})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The Starlane project")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION games)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Computes the trade routes between all worlds of a set of sector files, keeps
them in SQLite, answers questions about them, plans ships' journeys and draws
maps. Includes the C++ library.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "fonts-roboto-unhinted")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "ca-certificates, fonts-noto-core")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS
    "bash-completion, sqlite3, libfmt-dev, libicu-dev, libpugixml-dev, libtomlplusplus-dev")
include(CPack)
