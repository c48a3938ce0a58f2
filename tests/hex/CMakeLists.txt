starlane_tests(hex)
