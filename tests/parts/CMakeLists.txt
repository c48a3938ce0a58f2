# The rules on which part may include which.
get_property(declarations GLOBAL PROPERTY STARLANE_PARTS)
list(JOIN declarations "\n" declarations)
file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/declarations.txt "${declarations}\n")

add_custom_target(parts_tests)
add_test(NAME parts.AnUndeclaredIncludeFailsTheBuild
  COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/includes_test.sh ${PROJECT_SOURCE_DIR} ${CMAKE_COMMAND})
add_test(NAME parts.TheTableInTheDocsIsWhatTheyDeclare
  COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/table_test.py ${PROJECT_SOURCE_DIR}/docs/architecture.md
          ${CMAKE_CURRENT_BINARY_DIR}/declarations.txt)
set_tests_properties(parts.AnUndeclaredIncludeFailsTheBuild parts.TheTableInTheDocsIsWhatTheyDeclare
  PROPERTIES LABELS parts)
