#include "market/circuits.hpp"

#include <fmt/core.h>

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
                       const CircuitOrder& order, const Progress& progress) {
  check_circuit_order(order);
  const journey::Places places(galaxy, options);
  std::vector<Hex> home;
  if (order.through) home.push_back(journey::site_of(galaxy, options, *order.through).hex);
  const auto wanted = [&](Hex hex) {
    return (home.empty() || distance(home.front(), hex) <= places.range * (order.most_jumps / 2)) &&
           (!order.in_area || order.in_area(hex));
  };
  const CargoGraph graph(places, terms, home, wanted, order.most_jumps);

  CircuitSearch search(graph, order.most_jumps, terms.effort, progress);
  Circuits circuits;
  while (circuits.complete && std::ssize(circuits.best) < order.count) {
    const CircuitSearch::Found found = search.next();
    circuits.complete = found.proven;
    if (found.walk.empty()) break;
    const int days_a_jump = options.ship.days_per_jump + options.ship.days_per_stop;
    Circuit circuit{graph.trading_journey_along(found.walk), found.rate.jumps * days_a_jump};
    assert(circuit.profit == found.rate.profit);
    circuit.journey.optimal = found.proven;
    circuits.best.push_back(std::move(circuit));
  }
  circuits.steps = search.steps();
  return circuits;
}

}  // namespace starlane::market
