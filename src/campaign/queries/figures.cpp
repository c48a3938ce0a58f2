#include "campaign/queries/figures.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>

#include "text/numbers.hpp"

namespace starlane::campaign {

WorldFigures figures_of(const Galaxy& galaxy, const trade::Results& results, WorldId id,
                        const trade::FigureRules& rules) {
  const World& world = galaxy.worlds()[id];
  const trade::WorldTrade& trade = results.worlds[id];
  return {.id = id,
          .trade = trade,
          .booked = trade::booked_exactly(trade),
          .wealth = trade::wealth_of(world, rules.economy),
          .port_size = trade::port_size(trade, rules.economy),
          .assets = trade::assets_of(world, trade, rules),
          .habitability = trade::habitability_of(world, rules.habitability)};
}

void FigureSums::add(const WorldFigures& world) {
  ++worlds;
  wealth.population += world.wealth.population;
  wealth.gross_product += world.wealth.gross_product;
  assets += world.assets;
}

std::string why_no_resource_units(const Run& run) {
  if (!run.info().abridged) return "they follow from the economic extension (Ex), which is missing";
  return fmt::format(
      "run {} was stored by an earlier Starlane, which did not keep the economic extension (Ex); "
      "a new run from the sector files will have them",
      run.info().id.value);
}

void note_absent_resource_units(const Run& run, const IdVector<WorldId, bool>& counted,
                                Observer& observer) {
  std::int64_t absent = 0;
  for (const WorldId id : counted.ids()) {
    if (counted[id] && !trade::economic_extension_of(run.galaxy().worlds()[id])) ++absent;
  }
  if (absent == 0) return;
  observer.note(fmt::format("resource units are absent for {}: {}", text::counted(absent, "world"),
                            why_no_resource_units(run)));
}

std::vector<WorldId> busiest_ports(const trade::Results& results) {
  const auto trade_at = [&](WorldId world) { return trade::port_trade(results.worlds[world]); };
  std::vector<WorldId> ports;
  for (const WorldId world : results.worlds.ids()) {
    if (trade_at(world) > 0) ports.push_back(world);
  }
  std::ranges::stable_sort(ports, std::greater{}, trade_at);
  return ports;
}

}  // namespace starlane::campaign
