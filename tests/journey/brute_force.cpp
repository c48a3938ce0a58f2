#include "journey/brute_force.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <functional>
#include <iterator>
#include <set>
#include <string>
#include <tuple>
#include <utility>

namespace starlane::testing {
namespace {

using journey::Fuel;
using journey::Objective;

bool is_one_of(char letter, std::string_view letters) {
  return letters.find(letter) != std::string_view::npos;
}

bool offers_wilderness_fuel(const World& world) {
  return !is_one_of(world.pbg[2], "0X?") ||
         (!is_one_of(world.uwp[3], "0X?") && is_one_of(world.uwp[2], "23456789DEF"));
}

struct Rulebook {
  const Galaxy& galaxy;
  const journey::Options& options;

  const World* world_at(Hex hex) const {
    const auto id = galaxy.world_at(hex);
    return id ? &galaxy.worlds()[*id] : nullptr;
  }

  bool in_barred_area(Hex hex) const {
    const auto in_box = [&](SectorPosition sector, LocalHex first, LocalHex last) {
      const Hex from = to_hex(sector, first);
      const Hex to = to_hex(sector, last);
      return hex.x >= from.x && hex.x <= to.x && hex.y >= from.y && hex.y <= to.y;
    };
    bool barred = false;
    for (const SectorPosition sector : options.limits.avoid_sectors) {
      barred |= in_box(sector, {1, 1}, {32, 40});
    }
    for (const auto [sector, index] : options.limits.avoid_subsectors) {
      const LocalHex first{1 + (8 * (index % 4)), 1 + (10 * (index / 4))};
      barred |= in_box(sector, first, {first.column + 7, first.row + 9});
    }
    for (const auto [centre, radius] : options.limits.avoid_vicinities) {
      barred |= distance(centre, hex) <= radius;
    }
    return barred;
  }

  bool may_stop_at(Hex hex) const {
    if (in_barred_area(hex)) return false;
    const World* world = world_at(hex);
    if (world == nullptr) {
      return options.deep_space && galaxy.sector_at(sector_position(hex)) &&
             std::ranges::count(galaxy.anomalies(), hex, &World::hex) == 0;
    }
    const journey::Limits& limits = options.limits;
    const auto holds = [&](const std::string& code) { return world->allegiance.starts_with(code); };
    const auto is = [&](const std::string& code) { return world->allegiance == code; };
    const auto avoided = [&](WorldId id) { return galaxy.worlds()[id].hex == hex; };
    const bool barred = (limits.avoid_red && is_one_of(world->zone, "RF")) ||
                        (limits.avoid_amber && is_one_of(world->zone, "AU")) ||
                        (limits.wilderness && !offers_wilderness_fuel(*world)) ||
                        (limits.least_starport != 'X' &&
                         (world->uwp[0] > limits.least_starport || world->uwp[0] == '?')) ||
                        std::ranges::any_of(limits.never_allegiances, holds) ||
                        std::ranges::any_of(limits.never_exact_allegiances, is) ||
                        std::ranges::any_of(limits.avoid, avoided);
    return !barred && (limits.only_allegiances.size() + limits.only_exact_allegiances.size() == 0 ||
                       std::ranges::any_of(limits.only_exact_allegiances, is) ||
                       std::ranges::any_of(limits.only_allegiances, holds));
  }

  /// Credits a parsec.
  std::optional<std::int64_t> fuel_price(Hex hex, bool setting_out) const {
    std::set<std::int64_t> prices;
    const World* world = world_at(hex);
    for (const Fuel fuel : world != nullptr ? options.ship.fuels : std::vector<Fuel>{}) {
      const std::string& sellers =
          fuel == Fuel::refined ? options.ports.refined_fuel : options.ports.unrefined_fuel;
      if (fuel == Fuel::wilderness ? offers_wilderness_fuel(*world)
                                   : is_one_of(world->uwp[0], sellers)) {
        prices.insert(options.ports.fuel_prices.at(fuel));
      }
    }
    const bool shipped_in =
        options.ship.tank.value == 0 || (setting_out && options.ship.fuel_aboard.value == 0);
    if (prices.empty() && shipped_in) prices.insert(options.ports.fuel_prices.at(Fuel::refined));
    return prices.empty() ? std::nullopt
                          : std::optional(*prices.begin() * options.ship.tons_per_parsec);
  }

  std::int64_t arrival_cost(Hex hex) const {
    const World* world = world_at(hex);
    const bool charged = world != nullptr && options.ports.berthing.contains(world->uwp[0]);
    return options.ship.running_cost + (charged ? options.ports.berthing.at(world->uwp[0]) : 0);
  }

  std::vector<Hex> within_a_jump(Hex hex) const {
    const int jump = options.ship.jump.value;
    std::vector<Hex> near;
    for (int x = hex.x - jump; x <= hex.x + jump; ++x) {
      for (int y = hex.y - jump; y <= hex.y + jump; ++y) {
        if (Hex{x, y} != hex && distance(hex, {x, y}) <= options.ship.jump) near.push_back({x, y});
      }
    }
    return near;
  }
};

Score score_of_totals(Objective objective, std::int64_t jumps, std::int64_t parsecs,
                      std::int64_t credits) {
  if (objective == Objective::credits) return {credits, 0};
  return objective == Objective::jumps ? Score{jumps, parsecs} : Score{parsecs, jumps};
}

Score sum_of(Score a, const Score& b) {
  std::ranges::transform(a, b, a.begin(), std::plus{});
  return a;
}

Score score_of_stop(const Galaxy& galaxy, Hex hex) {
  const auto world = galaxy.world_at(hex);
  const char zone = world ? galaxy.worlds()[*world].zone : 'G';
  return {0, 0, is_one_of(zone, "RF") ? 1 : 0, is_one_of(zone, "AU") ? 1 : 0};
}

std::vector<Hex> distinct_hexes(const std::vector<Hex>& waypoints) {
  std::vector<Hex> hexes;
  std::ranges::unique_copy(waypoints, std::back_inserter(hexes));
  return hexes;
}

}  // namespace

Score score_of(const Galaxy& galaxy, const journey::Journey& journey, Objective objective) {
  Score score = score_of_totals(objective, journey.jumps, journey.parsecs.value, journey.credits);
  for (std::size_t stop = 1; stop < journey.stops.size(); ++stop) {
    score = sum_of(score, score_of_stop(galaxy, journey.stops[stop].hex));
  }
  return score;
}

std::optional<Score> best_score(const Galaxy& galaxy, const journey::Options& options,
                                const std::vector<Hex>& waypoints) {
  using State = std::tuple<std::size_t, Hex, int>;  // The next waypoint, the place, the fuel.
  const Rulebook rules{galaxy, options};
  const std::vector<Hex> calls = distinct_hexes(waypoints);
  const int tank = options.ship.tank.value;
  std::set<std::pair<Score, State>> open{{{}, {1, calls.front(), options.ship.fuel_aboard.value}}};
  std::set<State> done;
  while (!open.empty()) {
    const auto [score, state] = open.extract(open.begin()).value();
    const auto [next, here, fuel] = state;
    if (next == calls.size()) return score;
    if (!done.insert(state).second) continue;
    const auto price = rules.fuel_price(here, score == Score{});
    for (const Hex there : rules.within_a_jump(here)) {
      if (there != calls[next] && !rules.may_stop_at(there)) continue;
      const int parsecs = distance(here, there).value;
      const int most = !price ? fuel : tank == 0 ? parsecs : tank;
      for (int aboard = std::max(fuel, parsecs); aboard <= most; ++aboard) {
        const State after{next + (there == calls[next] ? 1 : 0), there, aboard - parsecs};
        if (done.contains(after)) continue;
        const Score step =
            score_of_totals(options.objective, 1, parsecs,
                            (price.value_or(0) * (aboard - fuel)) + rules.arrival_cost(there));
        open.insert({sum_of(sum_of(score, step), score_of_stop(galaxy, there)), after});
      }
    }
  }
  return std::nullopt;
}

void expect_flyable(const Galaxy& galaxy, const journey::Options& options,
                    const std::vector<Hex>& waypoints, const journey::Journey& journey) {
  const Rulebook rules{galaxy, options};
  const std::vector<Hex> calls = distinct_hexes(waypoints);
  ASSERT_EQ(std::ssize(journey.stops), journey.jumps + 1);
  ASSERT_EQ(journey.stops.front().hex, calls.front());
  std::size_t next = 0;
  Hex here = calls.front();
  Parsecs fuel = options.ship.fuel_aboard;
  Parsecs parsecs;
  std::int64_t credits = 0;
  for (const journey::Stop& stop : journey.stops) {
    const bool setting_out = next == 0;
    ASSERT_LT(next, calls.size());
    ASSERT_TRUE(stop.hex == calls[next] || rules.may_stop_at(stop.hex));
    next += stop.hex == calls[next] ? 1 : 0;
    ASSERT_EQ(stop.parsecs, distance(std::exchange(here, stop.hex), stop.hex));
    ASSERT_LE(stop.parsecs, std::min(options.ship.jump, fuel));
    const auto price = rules.fuel_price(here, setting_out);
    ASSERT_TRUE(price || stop.refuel == Parsecs{0});
    fuel += stop.refuel - stop.parsecs;
    ASSERT_EQ(stop.fuel_aboard, fuel);
    ASSERT_LE(fuel, options.ship.tank.value > 0 ? options.ship.tank : options.ship.jump);
    ASSERT_EQ(stop.credits, (price.value_or(0) * stop.refuel.value) +
                                (setting_out ? 0 : rules.arrival_cost(here)));
    parsecs += stop.parsecs;
    credits += stop.credits;
  }
  EXPECT_TRUE(next == calls.size() || journey.status == journey::Status::partial);
  EXPECT_EQ(journey.parsecs, parsecs);
  EXPECT_EQ(journey.credits, credits);
}

}  // namespace starlane::testing
