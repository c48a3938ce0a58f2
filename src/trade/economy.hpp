#pragma once

#include <cstdint>
#include <optional>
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

    bool applies_to(const World& world) const;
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

  /// To the nearest credit; nothing without people.
  std::optional<double> product_a_head() const;
};

/// For the tables of the settings whose last entry holds for all beyond.
int entry_or_last(const std::vector<int>& table, int index);

/// What ten to the population digit is multiplied by, in tenths.
int population_tenths(const World& world, const Economy& economy);

Wealth wealth_of(const World& world, const Economy& economy);

/// A figure of which some part counts by half, kept exact: a whole number, or one that ends in .5.
struct Share {
  std::int64_t whole = 0;
  std::int64_t halved = 0;

  std::int64_t rounded_down() const { return whole + (halved / 2); }
  bool is_whole() const { return halved % 2 == 0; }
  double exact() const { return static_cast<double>(rounded_down()) + (is_whole() ? 0 : 0.5); }
};

/// The part of some routes' traffic that falls to a world or an area.
struct TrafficShare {
  Share credits;
  Share passengers;
  Share tons;
};

/// What a world books of its own routes: all passengers, and half of the credits and tons.
inline TrafficShare booked_exactly(const WorldTrade& world) {
  return {.credits = {.halved = world.own.credits},
          .passengers = {.whole = world.own.passengers},
          .tons = {.halved = world.own.tons}};
}

/// That, and all that passes through.
inline TrafficShare handled_exactly(const WorldTrade& world) {
  TrafficShare all = booked_exactly(world);
  all.credits.whole += world.through.credits;
  all.passengers.whole += world.through.passengers;
  all.tons.whole += world.through.tons;
  return all;
}

/// What a world books, rounded down, for sums and ranks.
inline Traffic booked(const WorldTrade& world) {
  const auto [credits, passengers, tons] = booked_exactly(world);
  return {world.own.routes, credits.rounded_down(), passengers.rounded_down(), tons.rounded_down()};
}

/// The credits of its own routes that a world books.
inline std::int64_t own_trade(const WorldTrade& world) { return booked(world).credits; }

/// Own and through trade. No route counts twice, so it cannot exceed the run's total.
inline std::int64_t port_trade(const WorldTrade& world) {
  return own_trade(world) + world.through.credits;
}

int port_size(const WorldTrade& world, const Economy& economy);

}  // namespace starlane::trade
