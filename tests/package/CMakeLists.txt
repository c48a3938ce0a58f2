add_custom_target(package_tests)
add_dependencies(package_tests starlane manual)

add_test(NAME package.InstalledCopyWorks
  COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/installed_test.sh ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR})
add_test(NAME package.ExamplesInTheDocsWork
  COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/docs_test.sh ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR})
set_tests_properties(package.InstalledCopyWorks package.ExamplesInTheDocsWork
  PROPERTIES LABELS package)
