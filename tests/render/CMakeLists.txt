starlane_tests(render USES sample settings LIBRARIES PkgConfig::PangoCairo)
