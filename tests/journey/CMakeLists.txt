starlane_tests(journey USES sample)
