starlane_tests(settings)
