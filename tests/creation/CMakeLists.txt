starlane_tests(creation)
