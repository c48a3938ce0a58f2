add_custom_target(package_tests)
add_dependencies(package_tests starlane manual)

add_test(NAME package.InstalledCopyWorks
  COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/installed_test.sh ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR})
add_test(NAME package.ExamplesInTheDocsWork
  COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/docs_test.sh ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR})
set_tests_properties(package.InstalledCopyWorks package.ExamplesInTheDocsWork
  PROPERTIES LABELS package)

set(described ${PROJECT_BINARY_DIR}/packaging)
add_test(NAME package.ThePagesTypesAreCurrent
  COMMAND diff -u ${PROJECT_SOURCE_DIR}/web/api/answers.d.ts ${described}/answers.d.ts)
add_test(NAME package.OpenApiPassesRedoclysLint WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
  COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/openapi_test.sh ${described}/openapi.json)
set_tests_properties(package.ThePagesTypesAreCurrent package.OpenApiPassesRedoclysLint
  PROPERTIES LABELS package SKIP_RETURN_CODE 77)
