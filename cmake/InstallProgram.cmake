install(TARGETS starlane)
# What handouts are made from, if scripts/web has built it.
install(FILES ${PROJECT_SOURCE_DIR}/dist/starlane.html
        DESTINATION ${CMAKE_INSTALL_DATADIR}/starlane OPTIONAL)
# Leaflet, the QR code generator and Mustache are compiled into the program, so their licences go
# along.
install(FILES ${NODE_MODULES_FOLDER}/../doc/node-qrcode-generator/copyright
        RENAME qrcode-generator-copyright DESTINATION ${CMAKE_INSTALL_DOCDIR} OPTIONAL)
install(FILES ${LEAFLET_FOLDER}/../../doc/libjs-leaflet/copyright RENAME leaflet-copyright
        DESTINATION ${CMAKE_INSTALL_DOCDIR} OPTIONAL)
install(FILES ${MUSTACHE_FOLDER}/../share/doc/libkainjow-mustache-dev/copyright
        RENAME mustache-copyright DESTINATION ${CMAKE_INSTALL_DOCDIR} OPTIONAL)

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
# The program loads these libraries only when it needs them, so dpkg-shlibdeps does not see them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "fonts-roboto-unhinted, libcairo2 (>= 1.16), libcurl4 (>= 7.85), \
libfontconfig1, libharfbuzz0b")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "ca-certificates, fonts-noto-core")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS
    "bash-completion, sqlite3, libfmt-dev, libicu-dev, libpugixml-dev, libtomlplusplus-dev")
include(CPack)
