starlane_tests(journey USES sample settings)
