find_package(Boost 1.74 REQUIRED)

starlane_part(trade USES galaxy search LIBRARIES $<BUILD_INTERFACE:Boost::headers>)
