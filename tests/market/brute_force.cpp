#include "market/brute_force.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>

#include "journey/preparing/places.hpp"
#include "journey/rules/itinerary.hpp"
#include "journey/scenes.hpp"
#include "market/rules/prices.hpp"
#include "market/traders.hpp"
#include "starlane/settings/journey.hpp"

namespace starlane::testing {
namespace {

journey::Options random_trading_ship(const Galaxy& galaxy, Random& random) {
  static const journey::Options usual = settings::default_journey_options();
  journey::Options options = usual;
  journey::Ship& ship = options.ship;
  ship.jump = Parsecs{random.between(1, 2)};
  ship.running_cost = random.between(1, 40'000);
  ship.days_per_stop = random.between(0, 7);
  if (random.percent(60)) ship.fuels = {static_cast<journey::Fuel>(random.below(3))};
  if (random.percent(30)) options.ports.fuel_prices[journey::Fuel::wilderness] = 50;
  if (random.percent(50)) {
    ship.tank = Parsecs{random.between(1, 5)};
    if (random.percent(30)) ship.fuel_aboard = Parsecs{random.between(0, ship.tank.value)};
    options.deep_space = random.percent(25);
    // There are many empty hexes, and so many more walks.
    if (options.deep_space) ship.jump = Parsecs{1};
  }
  if (random.percent(40)) options.limits = random_limits(galaxy, random);
  return options;
}

/// Fares that differ by the length of the jump, and now and then jumps that carry nothing.
market::Terms random_carrier_terms(Random& random) {
  static const std::vector<market::Terms> usual{
      terms_with({"market.rules=cepheus", "ship.hold=16", "ship.cabins=2"}),
      terms_with({"market.rules=cepheus", "ship.cabins=8", "ship.low_berths=20", "ship.mail=true"}),
      terms_with({"market.rules=cepheus", "cepheus.fares.freight_percent=[60, 170]"})};
  market::Terms terms = random.pick(usual);
  terms.gross = random.percent(30);
  if (random.percent(50)) {
    terms.may_carry = [barred = random.between(0, 3)](Hex from, Hex to) {
      return (from.x + to.x + (from.y * to.y) - barred) % 4 != 0;
    };
  }
  return terms;
}

std::int64_t carrier_income(const market::Terms& terms, const World& from, const World& to) {
  const Profile port = profile_of(from);
  if (port.population == 0 || profile_of(to).population == 0) return 0;
  if (terms.may_carry && !terms.may_carry(from.hex, to.hex)) return 0;
  if (!terms.carrier || !terms.carrier->incomes.contains(port.starport)) return 0;
  const std::vector<market::Credits>& incomes = terms.carrier->incomes.at(port.starport);
  return (distance(from.hex, to.hex) == Parsecs{1} ? incomes.front() : incomes.back()).value;
}

market::Terms random_terms(Random& random) {
  if (random.percent(33)) return random_carrier_terms(random);
  static const std::vector<market::Terms> usual{terms_with(), terms_with({"market.rules=classic"})};
  market::Terms terms = random.pick(usual);
  terms.freight = market::Credits{random.percent(30) ? 0 : random.between(0, 3000)};
  terms.hold = random.percent(50) ? random.between(0, 10) : random.between(10, 200);
  terms.gross = random.percent(30);
  return terms;
}

}  // namespace

TradingScene::TradingScene(Random& random)
    : galaxy(with_many_zones(patch_of_galaxy(random.below(1'000'000), 5, 60), random)),
      options(random_trading_ship(galaxy, random)),
      terms(random_terms(random)),
      open_hexes(journey::Places(galaxy, options).hexes) {
  std::ranges::sort(open_hexes);
}

bool TradingScene::is_open(Hex hex) const { return std::ranges::binary_search(open_hexes, hex); }

void TradingScene::for_each_walk(Walk& walk, const std::vector<Hex>& stops, int most_jumps,
                                 const std::function<bool(const Walk&)>& visit) const {
  if (!visit(walk) || std::ssize(walk) > most_jumps) return;
  for (const Hex stop : stops) {
    if (stop == walk.back() || distance(walk.back(), stop) > options.ship.jump) continue;
    walk.push_back(stop);
    for_each_walk(walk, stops, most_jumps, visit);
    walk.pop_back();
  }
}

std::optional<std::int64_t> TradingScene::profit_of(const Walk& walk) const {
  std::vector<journey::Site> path;
  market::Market source;
  const World* last = nullptr;
  std::int64_t a_ton = 0;
  std::int64_t income = 0;
  Parsecs fuel = options.ship.fuel_aboard;
  for (const Hex hex : walk) {
    const auto id = galaxy.world_at(hex);
    const World* world = id ? &galaxy.worlds()[*id] : nullptr;
    const journey::Services services = journey::services_at(world, options);
    if (!path.empty()) fuel -= distance(path.back().hex, hex);
    if (journey::has_tank(options.ship) && fuel < Parsecs{0}) return std::nullopt;
    if (journey::can_refuel(options.ship, services, path.empty())) fuel = options.ship.tank;
    path.push_back({hex, id.value_or(WorldId{}), services});

    const auto buyer = id ? market::market_of(terms.rules, *world) : market::Market{};
    if (terms.carrier) {
      if (last != nullptr && world != nullptr) income += carrier_income(terms, *last, *world);
    } else if (source.trades && buyer.trades) {
      a_ton += std::max(quote_for(terms.rules, source, buyer).margin(), terms.freight).value;
    }
    source = buyer;
    last = world;
  }
  return income + (a_ton * terms.hold) -
         (terms.gross ? 0 : itinerary_along(options.ship, path).credits);
}

Walk walk_of(const journey::Journey& journey) {
  Walk walk;
  walk.reserve(journey.stops.size());
  for (const journey::Stop& stop : journey.stops) walk.push_back(stop.hex);
  return walk;
}

}  // namespace starlane::testing
