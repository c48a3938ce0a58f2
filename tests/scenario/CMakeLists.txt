starlane_tests(scenario)
