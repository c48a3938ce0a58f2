#pragma once

#include <optional>
#include <vector>

#include "campaign/journeys/navigator.hpp"
#include "campaign/trading/trader.hpp"

namespace starlane::campaign {

/// A good's mean prices for a ton.
struct GoodPrices {
  trading::GoodId good;
  int cheapness = 0;
  trading::Credits buy;
  trading::Credits sell;
  /// These two are at the other market, if there is one and it trades with this.
  std::optional<trading::Credits> sell_there;
  std::optional<trading::Credits> margin;
};

struct GoodsSurvey {
  WorldId world;
  std::optional<WorldId> other;
  trading::Broker broker;
  /// In the order of the book, or by margin if they have one. A world without people has none.
  std::vector<GoodPrices> goods;
};

GoodsSurvey survey_goods(const Trader& trader, WorldId world, std::optional<WorldId> other,
                         const trading::Brokerage& brokerage, Observer& observer);

/// A world at which a cargo could be sold.
struct Outlet {
  WorldId world;
  /// These four are of the cheapest journey there.
  int jumps = 0;
  Parsecs parsecs;
  int days = 0;
  trading::Credits costs;
  trading::Credits sales;  ///< The mean for the whole cargo.

  trading::Credits net() const { return sales - costs; }
};

struct Outlets {
  WorldId origin;
  int jumps = 0;
  trading::Cargo cargo;
  std::vector<Outlet> worlds;  ///< The best net first. The origin is one of them, if it trades.
};

/// Those within `jumps` of the origin. `by_credits` plans the cheapest journeys under `options`.
Outlets find_outlets(const Trader& trader, const journey::Options& options, Navigator& by_credits,
                     Outlets wanted, const trading::Brokerage& brokerage, Observer& observer);

}  // namespace starlane::campaign
