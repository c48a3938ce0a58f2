starlane_tests(dice)
