#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "starlane/galaxy/world.hpp"
#include "starlane/trade/results.hpp"

namespace starlane::trade {

/// The settings under `[economy]`, which `starlane config` explains.
struct Economy {
  struct Factor {
    std::vector<std::string> codes;
    int percent = 100;
  };
  std::vector<int> population_tenths;
  std::vector<int> income;
  int port_size_offset = 0;
  std::vector<Factor> factors;
};

/// People and credits a year, each rounded down to a whole number. They are floating point because
/// a population digit can be as high as 33; below 2^53 they are exact.
struct Wealth {
  double population = 0;
  double gross_product = 0;
};

Wealth wealth_of(const World& world, const Economy& economy);

/// What a world books of its own routes: all passengers, and half of the credits and tons,
/// rounded down.
inline Traffic booked(const WorldTrade& world) {
  return {world.own.routes, world.own.credits / 2, world.own.passengers, world.own.tons / 2};
}

/// The credits of its own routes that a world books.
inline std::int64_t own_trade(const WorldTrade& world) { return booked(world).credits; }

/// Own and through trade. No route counts twice, so it cannot exceed the run's total.
inline std::int64_t port_trade(const WorldTrade& world) {
  return own_trade(world) + world.through.credits;
}

int port_size(const WorldTrade& world, const Economy& economy);

}  // namespace starlane::trade
