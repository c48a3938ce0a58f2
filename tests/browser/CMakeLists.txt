# Drives the atlas in headless Chromium, from disk and from the server. These are skipped until
# scripts/lint-atlas has installed the npm packages.
find_program(NODE_PROGRAM node)
if(NODE_PROGRAM)
  add_test(NAME browser.Atlas COMMAND ${NODE_PROGRAM} ${CMAKE_CURRENT_SOURCE_DIR}/atlas.test.js)
  add_test(NAME browser.LiveAtlas COMMAND ${NODE_PROGRAM} ${CMAKE_CURRENT_SOURCE_DIR}/live.test.js)
  set_tests_properties(browser.Atlas browser.LiveAtlas PROPERTIES
    LABELS browser TIMEOUT 900 ENVIRONMENT STARLANE=$<TARGET_FILE:starlane>
    SKIP_REGULAR_EXPRESSION "Cannot find package 'playwright-core'")
endif()
