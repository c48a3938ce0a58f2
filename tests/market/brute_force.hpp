#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "base/random.hpp"
#include "market/terms.hpp"
#include "starlane/galaxy/galaxy.hpp"
#include "starlane/journey/journey.hpp"

namespace starlane::testing {

using Walk = std::vector<Hex>;

/// A small galaxy and a trader in it, with answers that come of trying every walk.
struct TradingScene {
  /// Every cost, limit and term is drawn by chance.
  explicit TradingScene(Random& random);

  /// Whether the limits let the ship stop there.
  bool is_open(Hex hex) const;

  /// Calls `visit` with `walk` and with each way to go on, up to `most_jumps`, by any of `stops`.
  /// It goes on from a walk only if `visit` says so. Fuel plays no part.
  void for_each_walk(Walk& walk, const std::vector<Hex>& stops, int most_jumps,
                     const std::function<bool(const Walk&)>& visit) const;

  /// With the credits that a journey along it costs. None if the tank runs dry.
  std::optional<std::int64_t> profit_of(const Walk& walk) const;

  Galaxy galaxy;
  journey::Options options;
  market::Terms terms;
  std::vector<Hex> open_hexes;  ///< Ascending.
};

Walk walk_of(const journey::Journey& journey);

}  // namespace starlane::testing
