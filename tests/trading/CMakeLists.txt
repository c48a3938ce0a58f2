starlane_tests(trading)
