starlane_tests(store USES sample)
