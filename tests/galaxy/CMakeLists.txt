starlane_tests(galaxy)
