#include "market/circuits.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cassert>
#include <utility>

#include "base/checked.hpp"
#include "market/searching/circuit_search.hpp"
#include "starlane/base/error.hpp"

namespace starlane::market {
namespace {

void check_circuit_order(const CircuitOrder& order) {
  if (order.most_jumps < 2 || order.most_jumps > most_circuit_jumps) {
    throw Error(ErrorKind::usage, fmt::format("a circuit takes 2 to {} jumps", most_circuit_jumps));
  }
  if (order.count < 1 || order.count > most_circuits) {
    throw Error(ErrorKind::usage, fmt::format("a list holds 1 to {} circuits", most_circuits));
  }
}

}  // namespace

std::optional<Credits> Circuit::profit_a_week() const {
  if (days == 0) return std::nullopt;
  const std::int64_t sevenfold = checked_multiply(profit.value, 7);
  return Credits{(sevenfold / days) - (sevenfold % days < 0 ? 1 : 0)};
}

Circuits best_circuits(const Galaxy& galaxy, const journey::Options& options, const Terms& terms,
                       const CircuitOrder& order, const Progress& progress,
                       Cancellation cancellation) {
  check_circuit_order(order);
  const journey::Places places(galaxy, options);
  std::vector<journey::Waypoint> home;
  if (order.through) home = places.waypoints_at(journey::hexes_of(galaxy, {&*order.through, 1}));
  const Parsecs radius = places.range * (order.most_jumps / 2);
  std::vector<journey::PlaceId> wanted;
  for (const journey::PlaceId place : places.hexes.ids()) {
    const Hex hex = places.hexes[place];
    if (!home.empty() && distance(home.front().site.hex, hex) > radius) continue;
    if (!order.in_area || order.in_area(hex)) wanted.push_back(place);
  }
  const CargoGraph graph(places, terms, home, wanted, order.most_jumps, cancellation);

  Circuits circuits{.proven_jumps = order.most_jumps};
  const Progress of_all_ranks = [&](std::int64_t done, std::int64_t total) {
    constexpr std::int64_t parts = 1000;
    if (!progress) return;
    progress((std::ssize(circuits.best) * parts) + (done * parts / total), order.count * parts);
  };
  CircuitSearch search(graph, order.most_jumps, of_all_ranks, cancellation);
  for (int rank = 1; rank <= order.count; ++rank) {
    const CircuitSearch::Found found = search.next(terms.effort / rank);
    if (circuits.complete()) circuits.cutoff = found.cutoff;
    circuits.proven_jumps = std::min(circuits.proven_jumps, found.proven_jumps);
    if (found.walk.empty()) break;
    const int days_a_jump = options.ship.days_per_jump + options.ship.days_per_stop;
    Circuit circuit{graph.trading_journey_along(found.walk), found.rate.jumps * days_a_jump};
    assert(circuit.profit == found.rate.profit);
    circuit.journey.optimal = circuits.complete();
    circuits.best.push_back(std::move(circuit));
  }
  circuits.steps = search.steps();
  return circuits;
}

}  // namespace starlane::market
