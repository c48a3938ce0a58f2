starlane_tests(search)
