find_package(Boost 1.74 REQUIRED)

starlane_part(trade
  USES base galaxy hex jump search settings
  LIBRARIES $<BUILD_INTERFACE:Boost::headers>)
