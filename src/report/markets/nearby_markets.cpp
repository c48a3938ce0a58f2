#include "report/markets/nearby_markets.hpp"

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

Columns market_columns(const campaign::Reach& reach, bool of_carrier = false) {
  const auto of_speculation = [&](const char* heading) { return of_carrier ? "" : heading; };
  return WorldLabels::columns("", "World") +
         Columns{
             {"jumps", reach.jumps > 1 ? "Jumps" : ""},
             {"parsecs", "Parsecs"},
             {"uwp", "UWP", holds::text},
             {"zone", holds::text},
             {"", "Zone"},
             {"closed", holds::flag},
             {"cost"},
             {"price", of_speculation("Price")},
             {"margin", of_speculation("Margin"), holds::integer.or_null()},
             {"hold_margin", of_carrier ? "Income there" : "Hold", holds::integer.or_null()},
             {"in_cost", of_speculation("In: cost")},
             {"in_price", of_speculation("In: price")},
             {"in_margin", of_speculation("In: margin"), holds::integer.or_null()},
             {"in_hold_margin", of_carrier ? "Income back" : "In: hold", holds::integer.or_null()},
             {"remarks", holds::text}};
}

void write_market_rows(Table table, const Galaxy& galaxy, const campaign::NearbyMarkets& markets) {
  const campaign::Gazetteer gazetteer(galaxy);
  WorldLabels labels(gazetteer);
  Row row;
  for (const campaign::NearbyMarket& nearby : markets.markets) {
    const World& world = galaxy.worlds()[nearby.world];
    row.clear();
    labels.add_cells(row, nearby.world);
    extend(row, {nearby.jumps, nearby.parsecs, world.uwp, std::string_view(&world.zone, 1),
                 zone_word(world), nearby.closed});
    for (const campaign::Deal& deal : {nearby.out, nearby.in}) {
      extend(row, {deal.quote.cost, deal.quote.price, deal.margin, deal.hold_margin});
    }
    extend(row, {world.remarks});
    table.row(row);
  }
  table.finish();
}

}  // namespace

void write_nearby_markets(const Output& output, const Galaxy& galaxy, const market::Terms& terms,
                          const campaign::NearbyMarkets& markets) {
  const campaign::Reach& reach = markets.reach;
  if (!is_for_people(output.format))
    return write_market_rows({output, market_columns(reach)}, galaxy, markets);
  Page page(output);
  const std::string source = world_label(galaxy, markets.source);
  page.heading(fmt::format(
      "{}: {} within {}, at jump-{}",
      terms.carrier ? "Freight and passengers from " + source
                    : fmt::format("Cargo from {} costs {} a ton", source, in_credits(markets.cost)),
      text::counted(std::ssize(markets.markets), "world"), text::counted(reach.jumps, "jump"),
      reach.rating.value));
  if (markets.markets.empty()) return;
  write_market_rows(page.table(market_columns(reach, terms.carrier.has_value())), galaxy, markets);
  if (terms.carrier) return page.paragraph(carrier_in_words(terms, *terms.carrier));
  page.paragraph(fmt::format(
      "Credits a ton by the {} rules, and the margin on a hold of {}. \"In\" is for bringing that "
      "world's cargo here. Freight pays {} a ton a jump.",
      terms.rules.name, text::counted(terms.hold, "ton"), in_credits(terms.freight)));
}

Schema nearby_markets_schema() {
  return array_of(row_of(market_columns({})).named("NearbyMarket"));
}

}  // namespace starlane::report
