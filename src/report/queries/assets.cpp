#include "report/queries/assets.hpp"

namespace starlane::report {

Columns shown_if(bool shown, Columns columns) {
  if (shown) return columns;
  for (Column& column : columns) column.heading.clear();
  return columns;
}

Columns asset_columns() {
  return {{"resource_units", "Resource units", holds::number.or_null(), Digits::rounded},
          {"shipyard_tons", "Shipyard tons", holds::number, Digits::rounded},
          {"naval_budget", "Naval budget", holds::number, Digits::rounded},
          {"battalions", "Battalions", holds::number, Digits::rounded},
          {"port_budget", "Port budget", holds::number, Digits::rounded},
          {"port_staff", "Port staff", holds::number, Digits::rounded}};
}

void add_assets(Row& row, const trade::Assets& assets) {
  const auto whole = [](double figure) { return Cell(Decimal{figure, 0}); };
  extend(row, {assets.resource_units ? whole(*assets.resource_units) : Cell(),
               whole(assets.shipyard_tons), whole(assets.naval_budget), whole(assets.battalions),
               whole(assets.port_budget), whole(assets.port_staff)});
}

}  // namespace starlane::report
