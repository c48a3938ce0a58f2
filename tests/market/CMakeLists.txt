starlane_tests(market USES sample settings)
target_sources(market_tests PRIVATE ../journey/scenes.cpp)
