# All that describes the commands and the API is made from their declarations, so it cannot lag.
add_executable(describe describe.cpp page_types.cpp)
target_link_libraries(describe PRIVATE starlane_cli)

add_custom_command(OUTPUT starlane.1 starlane.1.gz starlane.bash openapi.json answers.d.ts
  DEPENDS describe VERBATIM
  COMMAND describe ${PROJECT_VERSION}
  COMMAND gzip -9 --no-name --keep --force starlane.1)
add_custom_target(manual ALL DEPENDS starlane.1.gz)

# The page's types are kept in the tree, for editors and the type checker. A test holds them current.
add_custom_target(page_types DEPENDS manual VERBATIM
  COMMAND ${CMAKE_COMMAND} -E copy answers.d.ts ${PROJECT_SOURCE_DIR}/web/api/answers.d.ts)

install(FILES ${CMAKE_CURRENT_BINARY_DIR}/starlane.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/starlane.bash RENAME starlane
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/openapi.json DESTINATION ${CMAKE_INSTALL_DOCDIR})
