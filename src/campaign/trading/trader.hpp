#pragma once

#include <optional>
#include <string>
#include <vector>

#include "campaign/trading/house_rules.hpp"
#include "campaign/trading/trade_barriers.hpp"
#include "starlane/journey/options.hpp"
#include "trading/book.hpp"
#include "trading/loading/best_load.hpp"

namespace starlane::campaign {

/// A name with a number, as in "Textiles=20".
struct NamedAmount {
  std::string name;
  int amount = 0;
};

/// One ship that trades in one galaxy by one book.
struct Trader {
  /// `its_travel` and `run` must outlive it; `run` is null for a galaxy from files.
  Trader(const Outfit& outfit, const TravelGalaxy& its_travel, const Run* run, Observer& observer);

  const Galaxy& galaxy() const { return travel.galaxy(); }
  const World& world(WorldId id) const { return galaxy().worlds()[id]; }

  /// Whether it has people and is open.
  bool trades(WorldId id) const {
    return trading::has_traders(world(id)) && barriers.is_open(world(id).hex);
  }
  /// For a world that does not: "Efate (Spin 1705) is closed to trade".
  std::string why_no_trade(WorldId id) const;

  /// Notes if it has not the broker who is wanted.
  trading::Marketplace market_at(WorldId id, const trading::Brokerage& brokerage,
                                 Observer& observer) const;

  /// Notes each good that it took by a part of its name. Throws `Error` for an unknown one.
  trading::Cargo cargo_of(const std::vector<NamedAmount>& goods, Observer& observer) const;

  const TravelGalaxy& travel;
  TradeBarriers barriers;
  trading::Book book;
  trading::Room room;
  std::optional<trading::ShipDesign> ship;
  trading::Upkeep upkeep;
  journey::Options options;  ///< Only its ship and ports count.
};

}  // namespace starlane::campaign
