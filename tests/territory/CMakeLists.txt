starlane_tests(territory USES formats sample scenario)
