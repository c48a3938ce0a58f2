#include "report/queries/links.hpp"

#include "report/figures.hpp"
#include "report/world_labels.hpp"

namespace starlane::report {

namespace {

Columns link_columns() {
  return WorldLabels::columns("a", "Between") + WorldLabels::columns("b", "And") +
         Columns{{"parsecs", "Parsecs"}, {"first_cost"}, {"cost", "Cost"}, {"routes", "Routes"}} +
         traffic_columns();
}

}  // namespace

void write_links(const Output& output, const campaign::Gazetteer& gazetteer,
                 std::span<const trade::LinkTrade> links) {
  Table table(output, link_columns());
  WorldLabels places(gazetteer);
  for (const trade::LinkTrade& link : links) {
    Row row;
    places.add_cells(row, link.a);
    places.add_cells(row, link.b);
    extend(row,
           {gazetteer.distance(link.a, link.b), link.first_cost, link.cost, link.traffic.routes});
    add_traffic(row, link.traffic);
    table.row(row);
  }
  table.finish();
}

Schema links_schema() { return array_of(row_of(link_columns()).named("LinkTrade")); }

}  // namespace starlane::report
