starlane_tests(jump)
