#include "report/queries/worlds.hpp"

#include "galaxy/facts.hpp"
#include "report/figures.hpp"

namespace starlane::report {

Columns WorldRows::columns(Focus focus) {
  return WorldLabels::columns("", "World") +
         Columns{{"subsector", holds::text},
                 {"uwp", "UWP", holds::text},
                 {"remarks", holds::text},
                 {"bases", holds::text},
                 {"zone", holds::text},
                 {"pbg", holds::text},
                 {"allegiance", holds::text},
                 {"stars", holds::text},
                 {"closed", holds::flag},
                 {"wtn", "WTN"},
                 {"importance"},
                 {"population", "Population", holds::number, Digits::rounded},
                 {"gwp", "GWP", holds::number, Digits::rounded}} +
         shown_if(focus == Focus::trade,
                  Columns{{"port_size", "Port"}, {"routes", "Partners"}} + traffic_columns() +
                      Columns{{"through_routes"},
                              {"through_credits", "Through credits", Digits::rounded}}) +
         Columns{{"through_passengers"},
                 {"through_tons"},
                 {"written_population", holds::number.or_null()},
                 {"ix", holds::text.or_null()},
                 {"ex", holds::text.or_null()},
                 {"cx", holds::text.or_null()},
                 {"nobility", holds::text.or_null()},
                 {"worlds", holds::integer.or_null()}} +
         shown_if(focus == Focus::figures,
                  asset_columns() + Columns{{"habitability", "Habitability"}}) +
         Columns{{"total_credits", holds::number},
                 {"total_passengers", holds::number},
                 {"total_tons", holds::number}};
}

const Row& WorldRows::row(const campaign::WorldFigures& figures) {
  const World& world = galaxy_.worlds()[figures.id];
  const trade::WorldTrade& trade = figures.trade;
  subsector_ = subsector_name(galaxy_, world.hex);
  row_.clear();
  places_.add_cells(row_, figures.id);
  extend(row_, {subsector_, world.uwp, world.remarks, world.bases, std::string_view(&world.zone, 1),
                world.pbg, world.allegiance, world.stars, trade.closed, trade.wtn, trade.importance,
                Decimal{figures.wealth.population, 0}, Decimal{figures.wealth.gross_product, 0},
                figures.port_size, trade.own.routes});
  add_traffic(row_, figures.booked);
  row_.emplace_back(trade.through.routes);
  add_traffic(row_, trade.through);
  const auto or_null = [](std::string_view text) { return text.empty() ? Cell() : Cell(text); };
  const std::optional<double> written = written_population(world);
  const Extensions& extensions = world.extensions;
  extend(row_, {written ? Decimal{*written, 0} : Cell(), or_null(extensions.importance),
                or_null(extensions.economic), or_null(extensions.cultural),
                or_null(extensions.nobility), extensions.worlds});
  add_assets(row_, figures.assets);
  row_.emplace_back(figures.habitability);
  add_traffic(row_, trade::handled_exactly(trade));
  return row_;
}

void write_worlds(const Output& output, const campaign::Run& run,
                  std::span<const campaign::WorldFigures> worlds, Focus focus) {
  WorldRows rows(run);
  Table table(output, WorldRows::columns(focus));
  for (const campaign::WorldFigures& world : worlds) table.row(rows.row(world));
  table.finish();
}

Schema worlds_schema() { return array_of(row_of(WorldRows::columns()).named("WorldFigures")); }

}  // namespace starlane::report
