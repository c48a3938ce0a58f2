starlane_tests(campaign)

# Scenarios are held against the naive run.
target_sources(campaign_tests PRIVATE ../trade/naive_run.cpp)
