#include "report/queries/areas.hpp"

#include "report/figures.hpp"

namespace starlane::report {
namespace {

using campaign::Grouping;

Columns area_name_columns(Grouping grouping) {
  if (grouping == Grouping::sectors) return {{"name", "Sector"}, {"abbreviation"}};
  if (grouping == Grouping::subsectors) {
    return {{"name", "Subsector"}, {"letter"}, {"sector", "Sector"}};
  }
  return {{"name", "Allegiance"}, {"code", "Code"}};
}

Columns area_columns(Grouping grouping) {
  return area_name_columns(grouping) +
         Columns{{"worlds", "Worlds"},
                 {"population", "Population", Digits::rounded},
                 {"gwp", "GWP", Digits::rounded},
                 {"port_size", "Top port"},
                 {"internal_credits", "Internal", Digits::rounded},
                 {"external_credits", "External", Digits::rounded}} +
         traffic_columns() +
         Columns{{"internal_passengers"}, {"external_passengers"}, {"internal_tons"},
                 {"external_tons"},       {"internal_routes"},     {"external_routes"}};
}

Row area_row(const campaign::Area& area, Grouping grouping) {
  const trade::Traffic& internal = area.trade.internal;
  const trade::TrafficShare external = area.external_share();
  Row row{area.name, area.code};
  if (grouping == Grouping::subsectors) row.emplace_back(area.sector);
  extend(row,
         {area.worlds, Decimal{area.wealth.population, 0}, Decimal{area.wealth.gross_product, 0},
          area.largest_port, internal.credits, exactly(external.credits)});
  add_traffic(row, area.share());
  extend(row, {internal.passengers, exactly(external.passengers), internal.tons,
               exactly(external.tons), internal.routes, area.trade.external.routes});
  return row;
}

}  // namespace

void write_areas(const Output& output, std::span<const campaign::Area> areas, Grouping grouping) {
  Table table(output, area_columns(grouping));
  for (const campaign::Area& area : areas) table.row(area_row(area, grouping));
  table.finish();
}

}  // namespace starlane::report
