starlane_tests(calendar)
