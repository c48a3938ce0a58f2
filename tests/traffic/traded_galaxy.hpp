#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "settings/document.hpp"
#include "starlane/trade/run.hpp"
#include "traffic/shipping.hpp"
#include "traffic/week/port_week.hpp"

namespace starlane::testing {

settings::Document settings_with(const std::vector<std::string>& assignments);

/// A galaxy with its run and its ships, all in memory.
class TradedGalaxy {
 public:
  explicit TradedGalaxy(Galaxy its_galaxy, const std::vector<std::string>& assignments = {},
                        const trade::RunOptions& options = {.threads = 1});

  WorldId named(const std::string& name) const;
  WorldId busiest() const;

  /// In the order of the run, or else the other way round.
  traffic::RouteChoice routes_at(WorldId port, traffic::CourseFilter filter = {},
                                 bool backwards = false) const;
  /// From `from` to `to`; empty if they do not trade.
  std::vector<WorldId> path_between(WorldId from, WorldId to) const;

  struct Route {
    std::vector<WorldId> path;
    trade::Traffic traffic;
  };

  const Galaxy galaxy;
  const settings::Document settings;
  std::vector<Route> routes;
  const trade::Results results;
  const traffic::Shipping shipping;

 private:
  trade::Results run_trade(const trade::RunOptions& options);
};

/// Some 150 worlds.
Galaxy small_sample(std::uint64_t seed);

/// Of the sector at 0,0.
World world_in(int column, int row, const std::string& name, const std::string& uwp);
Galaxy one_sector_of(std::vector<World> worlds);

}  // namespace starlane::testing
