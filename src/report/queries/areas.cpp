#include "report/queries/areas.hpp"

#include "report/figures.hpp"

namespace starlane::report {
namespace {

using campaign::Grouping;

Columns area_name_columns(Grouping grouping) {
  if (grouping == Grouping::sectors)
    return {{"name", "Sector", holds::text}, {"abbreviation", holds::text}};
  if (grouping == Grouping::subsectors) {
    return {{"name", "Subsector", holds::text},
            {"letter", holds::text},
            {"sector", "Sector", holds::text}};
  }
  return {{"name", "Allegiance", holds::text}, {"code", "Code", holds::text}};
}

Columns area_columns(Grouping grouping, Focus focus) {
  return area_name_columns(grouping) +
         Columns{{"worlds", "Worlds"},
                 {"population", "Population", holds::number, Digits::rounded},
                 {"gwp", "GWP", holds::number, Digits::rounded}} +
         shown_if(focus == Focus::trade,
                  Columns{{"port_size", "Top port"},
                          {"internal_credits", "Internal", Digits::rounded},
                          {"external_credits", "External", holds::number, Digits::rounded}} +
                      traffic_columns()) +
         Columns{{"internal_passengers"}, {"external_passengers", holds::number},
                 {"internal_tons"},       {"external_tons", holds::number},
                 {"internal_routes"},     {"external_routes"}} +
         shown_if(focus == Focus::figures, asset_columns());
}

Row area_row(const campaign::Area& area, Grouping grouping) {
  const trade::Traffic& internal = area.trade.internal;
  const trade::TrafficShare external = area.external_share();
  const auto& [worlds, wealth, assets] = area.sums;
  Row row{area.name, area.code};
  if (grouping == Grouping::subsectors) row.emplace_back(area.sector);
  extend(row, {worlds, Decimal{wealth.population, 0}, Decimal{wealth.gross_product, 0},
               area.largest_port, internal.credits, exactly(external.credits)});
  add_traffic(row, area.share());
  extend(row, {internal.passengers, exactly(external.passengers), internal.tons,
               exactly(external.tons), internal.routes, area.trade.external.routes});
  add_assets(row, assets);
  return row;
}

}  // namespace

void write_areas(const Output& output, std::span<const campaign::Area> areas, Grouping grouping,
                 Focus focus) {
  Table table(output, area_columns(grouping, focus));
  for (const campaign::Area& area : areas) table.row(area_row(area, grouping));
  table.finish();
}

Schema areas_schema() {
  return any_of(
      {array_of(row_of(area_columns(Grouping::sectors, Focus::trade)).named("SectorTotals")),
       array_of(row_of(area_columns(Grouping::subsectors, Focus::trade)).named("SubsectorTotals")),
       array_of(row_of(area_columns(Grouping::families, Focus::trade)).named("PolityTotals"))});
}

}  // namespace starlane::report
