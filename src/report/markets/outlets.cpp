#include "report/markets/outlets.hpp"

#include <fmt/core.h>

#include <string_view>

#include "galaxy/world_names.hpp"
#include "report/document/page.hpp"
#include "report/journeys/words.hpp"
#include "report/markets/ledger.hpp"
#include "report/world_labels.hpp"
#include "text/numbers.hpp"

namespace starlane::report {
namespace {

Columns outlet_columns(const campaign::Reach& reach) {
  return WorldLabels::columns("", "World") + Columns{{"jumps", reach.jumps > 1 ? "Jumps" : ""},
                                                     {"parsecs", "Parsecs"},
                                                     {"uwp", "UWP"},
                                                     {"zone"},
                                                     {"", "Zone"},
                                                     {"closed"},
                                                     {"cost"},
                                                     {"price", "Price"},
                                                     {"margin", "Margin"},
                                                     {"hold_margin", "Hold"},
                                                     {"in_cost", "In: cost"},
                                                     {"in_price", "In: price"},
                                                     {"in_margin", "In: margin"},
                                                     {"in_hold_margin", "In: hold"},
                                                     {"remarks"}};
}

void write_outlet_rows(Table table, const Galaxy& galaxy, const campaign::Outlets& outlets) {
  const store::Gazetteer gazetteer(galaxy);
  WorldLabels labels(gazetteer);
  Row row;
  for (const campaign::Outlet& outlet : outlets.outlets) {
    const World& world = galaxy.worlds()[outlet.world];
    row.clear();
    labels.add_cells(row, outlet.world);
    extend(row, {outlet.jumps, outlet.parsecs, world.uwp, std::string_view(&world.zone, 1),
                 zone_word(world), outlet.closed});
    for (const campaign::Deal& deal : {outlet.out, outlet.in}) {
      extend(row, {deal.quote.cost, deal.quote.price, deal.margin, deal.hold_margin});
    }
    extend(row, {world.remarks});
    table.row(row);
  }
  table.finish();
}

}  // namespace

void write_outlets(const Output& output, const Galaxy& galaxy, const market::Terms& terms,
                   const campaign::Outlets& outlets) {
  const campaign::Reach& reach = outlets.reach;
  if (!is_for_people(output.format))
    return write_outlet_rows({output, outlet_columns(reach)}, galaxy, outlets);
  Page page(output);
  page.heading(fmt::format("Cargo from {} costs {} a ton: {} within {}, at jump-{}",
                           world_label(galaxy, outlets.source), in_credits(outlets.cost),
                           text::counted(std::ssize(outlets.outlets), "world"),
                           text::counted(reach.jumps, "jump"), reach.rating.value));
  if (outlets.outlets.empty()) return;
  write_outlet_rows(page.table(outlet_columns(reach)), galaxy, outlets);
  page.paragraph(fmt::format(
      "Credits a ton by the {} rules, and the margin on a hold of {}. \"In\" is for bringing that "
      "world's cargo here. Freight pays {} a ton a jump.",
      terms.rules.name, text::counted(terms.hold, "ton"), in_credits(terms.freight)));
}

}  // namespace starlane::report
