starlane_tests(trade USES formats sample)
