# Drives the atlas in browsers, from disk and from the server. These are skipped until
# scripts/lint-atlas has installed the npm packages.
find_program(NODE_PROGRAM node)
if(NODE_PROGRAM)
  set(names Atlas LiveAtlas OtherEngines SecondHost)
  set(files atlas live engines network)
  foreach(name file IN ZIP_LISTS names files)
    add_test(NAME browser.${name} COMMAND ${NODE_PROGRAM} ${CMAKE_CURRENT_SOURCE_DIR}/${file}.test.js)
    set_tests_properties(browser.${name} PROPERTIES
      LABELS browser TIMEOUT 1200 ENVIRONMENT STARLANE=$<TARGET_FILE:starlane>
      SKIP_REGULAR_EXPRESSION "Cannot find package 'playwright-core'|no network namespace can be made")
  endforeach()
  # The longest tests start first, so that none is left to run alone.
  set_tests_properties(browser.LiveAtlas PROPERTIES COST 400)
  set_tests_properties(browser.Atlas browser.OtherEngines PROPERTIES COST 50)
endif()
