find_package(Boost 1.74 REQUIRED)

starlane_part(trade USES galaxy jump search LIBRARIES $<BUILD_INTERFACE:Boost::headers>)
