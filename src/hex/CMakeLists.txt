find_package(Boost 1.74 REQUIRED)

starlane_part(hex USES base LIBRARIES $<BUILD_INTERFACE:Boost::headers>)
target_compile_definitions(starlane_hex PRIVATE BOOST_ALLOW_DEPRECATED_HEADERS)
