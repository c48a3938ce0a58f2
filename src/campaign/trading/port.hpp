#pragma once

#include <vector>

#include "campaign/trading/trader.hpp"
#include "trading/week/port_week.hpp"

namespace starlane::campaign {

/// A ship's call at a port, as the user puts it.
struct PortCall {
  WorldId port;
  calendar::Date date;
  dice::Seed seed;
  trading::Brokerage brokerage;
  bool black_market = false;
  std::vector<NamedAmount> given_rolls;
};

struct PortVisit {
  PortCall call;
  /// The worlds within one jump, the nearest first. The week has an offer for each.
  std::vector<WorldId> neighbours;
  trading::PortWeek week;
};

/// Throws `Error` for a given roll that no week has.
PortVisit visit_port(const Trader& trader, const PortCall& call, Observer& observer);

}  // namespace starlane::campaign
