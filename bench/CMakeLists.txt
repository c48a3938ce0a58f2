find_package(benchmark REQUIRED)

add_executable(kernels kernels.cpp)
target_link_libraries(kernels PRIVATE starlane_search benchmark::benchmark_main)

add_executable(ideas ideas.cpp)
target_link_libraries(ideas PRIVATE starlane_formats starlane_trade)
