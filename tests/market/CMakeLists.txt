starlane_tests(market USES sample)
target_sources(market_tests PRIVATE ../journey/scenes.cpp)
