#include "cli/queries/world_rows.hpp"

#include <fmt/core.h>

#include "cli/queries/figures.hpp"

namespace starlane::cli {

Columns WorldRows::columns() {
  return Places::columns("", "World") +
         Columns{{"subsector"},
                 {"uwp", "UWP"},
                 {"remarks"},
                 {"bases"},
                 {"zone"},
                 {"pbg"},
                 {"allegiance"},
                 {"stars"},
                 {"closed"},
                 {"wtn", "WTN"},
                 {"importance"},
                 {"population", "Population", Digits::rounded},
                 {"gwp", "GWP", Digits::rounded},
                 {"port_size", "Port"},
                 {"routes", "Partners"}} +
         traffic_columns() +
         Columns{{"through_routes"},
                 {"through_credits", "Through credits", Digits::rounded},
                 {"through_passengers"},
                 {"through_tons"}};
}

const Row& WorldRows::row(WorldId id) {
  const World& world = galaxy_.worlds()[id];
  const trade::WorldTrade& trade = results_.worlds[id];
  const trade::Wealth wealth = trade::wealth_of(world, economy_);
  subsector_ = subsector_name(galaxy_, world.hex);
  row_.clear();
  places_.add_cells(row_, id);
  extend(row_, {subsector_, world.uwp, world.remarks, world.bases, std::string_view(&world.zone, 1),
                world.pbg, world.allegiance, world.stars, trade.closed, trade.wtn, trade.importance,
                Decimal{wealth.population, 0}, Decimal{wealth.gross_product, 0},
                trade::port_size(trade, economy_), trade.own.routes, half_of(trade.own.credits),
                trade.own.passengers, half_of(trade.own.tons), trade.through.routes});
  add_traffic(row_, trade.through);
  return row_;
}

}  // namespace starlane::cli
