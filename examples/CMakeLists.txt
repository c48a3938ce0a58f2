cmake_minimum_required(VERSION 3.25)
project(busiest_link LANGUAGES CXX)

find_package(starlane REQUIRED)

add_executable(busiest_link busiest_link.cpp)
target_link_libraries(busiest_link PRIVATE starlane::starlane)
