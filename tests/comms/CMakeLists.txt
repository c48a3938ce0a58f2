starlane_tests(comms USES formats sample)
