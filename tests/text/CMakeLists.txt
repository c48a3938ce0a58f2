starlane_tests(text)
