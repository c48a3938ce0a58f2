#include "starlane/trade/results.hpp"

#include "base/checked.hpp"

namespace starlane::trade {

Traffic& Traffic::operator+=(const Traffic& other) {
  routes = checked_add(routes, other.routes);
  credits = checked_add(credits, other.credits);
  passengers = checked_add(passengers, other.passengers);
  tons = checked_add(tons, other.tons);
  return *this;
}

}  // namespace starlane::trade
