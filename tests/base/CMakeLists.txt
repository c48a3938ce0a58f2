starlane_tests(base)
