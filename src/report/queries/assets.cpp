#include "report/queries/assets.hpp"

namespace starlane::report {

Columns shown_if(bool shown, Columns columns) {
  if (shown) return columns;
  for (Column& column : columns) column.heading.clear();
  return columns;
}

Columns asset_columns() {
  return {{"resource_units", "Resource units", Digits::rounded},
          {"shipyard_tons", "Shipyard tons", Digits::rounded},
          {"naval_budget", "Naval budget", Digits::rounded},
          {"battalions", "Battalions", Digits::rounded},
          {"port_budget", "Port budget", Digits::rounded},
          {"port_staff", "Port staff", Digits::rounded}};
}

void add_assets(Row& row, const trade::Assets& assets) {
  const auto whole = [](double figure) { return Cell(Decimal{figure, 0}); };
  extend(row, {assets.resource_units ? whole(*assets.resource_units) : Cell(),
               whole(assets.shipyard_tons), whole(assets.naval_budget), whole(assets.battalions),
               whole(assets.port_budget), whole(assets.port_staff)});
}

}  // namespace starlane::report
