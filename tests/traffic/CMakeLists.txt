starlane_tests(traffic USES formats sample)
