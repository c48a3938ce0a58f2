#include "campaign/trading/port.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <string>

#include "text/fold.hpp"

namespace starlane::campaign {
namespace {

/// Worlds are in order of `x`, so those that are near stand together.
std::vector<WorldId> worlds_around(const Galaxy& galaxy, Hex centre, Parsecs radius) {
  const auto& worlds = galaxy.worlds();
  const auto x_of = [](const World& world) { return world.hex.x; };
  std::vector<WorldId> near;
  for (auto world = std::ranges::lower_bound(worlds, centre.x - radius.value, {}, x_of);
       world != worlds.end() && world->hex.x <= centre.x + radius.value; ++world) {
    if (world->hex != centre && distance(centre, world->hex) <= radius)
      near.emplace_back(world - worlds.begin());
  }
  std::ranges::stable_sort(near, {}, [&](WorldId id) { return distance(centre, worlds[id].hex); });
  return near;
}

std::vector<trading::Neighbour> as_neighbours(const Trader& trader, Hex port,
                                              const std::vector<WorldId>& worlds) {
  std::map<std::string, int> namesakes;
  for (const WorldId id : worlds) ++namesakes[text::fold(trader.world(id).name)];
  std::vector<trading::Neighbour> neighbours;
  for (const WorldId id : worlds) {
    const World& world = trader.world(id);
    const bool name_will_do = !world.name.empty() && namesakes[text::fold(world.name)] == 1;
    neighbours.push_back({world.hex, name_will_do ? world.name : to_string(local_hex(world.hex)),
                          trader.trades(id) && !trader.barriers.bars_jump(port, world.hex)});
  }
  return neighbours;
}

}  // namespace

PortVisit visit_port(const Trader& trader, const PortCall& call, Observer& observer) {
  const World& port = trader.world(call.port);
  PortVisit visit{call, worlds_around(trader.galaxy(), port.hex, trader.options.ship.jump)};
  trading::Call terms{call.seed, calendar::Week::of(call.date), call.brokerage, call.black_market};
  for (const auto& [name, shown] : call.given_rolls) terms.given.push_back({name, shown});
  trader.market_at(call.port, call.brokerage, observer);
  visit.week = port_week(trader.book, port, trader.barriers.is_open(port.hex),
                         as_neighbours(trader, port.hex, visit.neighbours), terms);
  for (const std::string& name : visit.week.idle_rolls) {
    observer.note(fmt::format("This week has no roll \"{}\", so yours is not used.", name));
  }
  return visit;
}

}  // namespace starlane::campaign
