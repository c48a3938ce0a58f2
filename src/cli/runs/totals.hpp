#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "cli/output/numbers.hpp"
#include "starlane/trade/results.hpp"

namespace starlane::cli {

/// A run's totals under the keys that scripts know them by.
inline std::vector<std::pair<std::string_view, std::int64_t>> keyed(const trade::Totals& totals) {
  return {{"worlds", totals.worlds},
          {"links", totals.links},
          {"pairs", totals.pairs},
          {"unreachable", totals.unreachable},
          {"too_long", totals.too_long},
          {"routes", totals.traffic.routes},
          {"jumps", totals.jumps},
          {"cost", totals.cost.value},
          {"credits", totals.traffic.credits},
          {"passengers", totals.traffic.passengers},
          {"tons", totals.traffic.tons}};
}

/// "1.2 T credits, 34 M passengers, 5,600 tons"
inline std::string yearly_text(std::int64_t credits, const trade::Traffic& traffic) {
  const auto about = [](std::int64_t number) { return rounded(static_cast<double>(number)); };
  return about(credits) + " credits, " + about(traffic.passengers) + " passengers, " +
         about(traffic.tons) + " tons";
}

}  // namespace starlane::cli
