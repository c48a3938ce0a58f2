# The man page and the completion script are made from the commands themselves, so they cannot lag.
add_executable(describe describe.cpp)
target_link_libraries(describe PRIVATE starlane_cli)

add_custom_command(OUTPUT starlane.1 starlane.1.gz starlane.bash DEPENDS describe VERBATIM
  COMMAND describe ${PROJECT_VERSION} starlane.1 starlane.bash
  COMMAND gzip -9 --no-name --keep --force starlane.1)
add_custom_target(manual ALL DEPENDS starlane.1.gz)

install(FILES ${CMAKE_CURRENT_BINARY_DIR}/starlane.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/starlane.bash RENAME starlane
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
