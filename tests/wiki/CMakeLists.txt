starlane_tests(wiki)

# Debian's own Python, which has its package of the parser.
find_program(SYSTEM_PYTHON python3 HINTS /usr/bin REQUIRED)
add_dependencies(wiki_tests starlane)
add_test(NAME wiki.well_formed
         COMMAND ${SYSTEM_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/well_formed.py $<TARGET_FILE:starlane>)
set_tests_properties(wiki.well_formed PROPERTIES LABELS wiki)
