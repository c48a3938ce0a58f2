starlane_tests(sample)
