#include "report/trading/goods.hpp"

#include <fmt/core.h>

#include "galaxy/world_names.hpp"
#include "report/document/page.hpp"
#include "report/journeys/words.hpp"
#include "report/trading/words.hpp"
#include "report/world_labels.hpp"
#include "text/numbers.hpp"

namespace starlane::report {
namespace {

Columns goods_columns(bool has_other) {
  return {{"good", "Good", holds::text},
          {"contraband", holds::flag},
          {"base_price", "Base price"},
          {"cheapness", "Cheapness", Digits::change},
          {"buy", "Buy"},
          {"sell", has_other ? "" : "Sell"},
          {"sell_there", has_other ? "Sell there" : "", holds::integer.or_null()},
          {"margin", has_other ? "Margin" : "", holds::integer.or_null()},
          {"", "Note"}};
}

void write_goods_rows(Table table, const trading::Book& book, const campaign::GoodsSurvey& survey) {
  for (const campaign::GoodPrices& prices : survey.goods) {
    const trading::Good& good = book.table.goods[prices.good];
    table.row({good.name, good.is_contraband, good.base_price, prices.cheapness, prices.buy,
               prices.sell, prices.sell_there, prices.margin,
               good.is_contraband ? "contraband" : ""});
  }
  table.finish();
}

Columns outlet_columns() {
  return WorldLabels::columns("", "World") + Columns{{"jumps", "Jumps"},
                                                     {"parsecs", "Parsecs"},
                                                     {"weeks", "Weeks", holds::number},
                                                     {"uwp", "UWP", holds::text},
                                                     {"zone", holds::text},
                                                     {"", "Zone"},
                                                     {"sales", "Sales"},
                                                     {"costs", "Getting there"},
                                                     {"net", "Net"}};
}

void write_outlet_rows(Table table, const campaign::Trader& trader,
                       const campaign::Outlets& outlets) {
  const campaign::Gazetteer gazetteer(trader.galaxy());
  WorldLabels labels(gazetteer);
  for (const campaign::Outlet& outlet : outlets.worlds) {
    const World& world = trader.world(outlet.world);
    Row row;
    labels.add_cells(row, outlet.world);
    extend(row, {outlet.jumps, outlet.parsecs, weeks_in(outlet.days), world.uwp,
                 std::string_view(&world.zone, 1), zone_word(world), outlet.sales, outlet.costs,
                 outlet.net()});
    table.row(row);
  }
  table.finish();
}

}  // namespace

void write_goods(const Output& output, const campaign::Trader& trader,
                 const campaign::GoodsSurvey& survey) {
  const Columns columns = goods_columns(survey.other.has_value());
  if (!is_for_people(output.format))
    return write_goods_rows({output, columns}, trader.book, survey);
  if (survey.goods.empty()) return;
  Page page(output);
  page.heading(fmt::format(
      "Goods at {}{}", world_label(trader.galaxy(), survey.world),
      survey.other ? ", to sell at " + world_label(trader.galaxy(), *survey.other) : ""));
  write_goods_rows(page.table(columns), trader.book, survey);
  page.paragraph(fmt::format(
      "Mean credits a ton, with {}. A supplier has only some of these goods in any one week.",
      broker_in_words(survey.broker)));
}

Schema goods_schema() { return array_of(row_of(goods_columns(true)).named("GoodPrices")); }

void write_outlets(const Output& output, const campaign::Trader& trader,
                   const campaign::Outlets& outlets) {
  if (!is_for_people(output.format))
    return write_outlet_rows({output, outlet_columns()}, trader, outlets);
  Page page(output);
  page.heading(fmt::format(
      "Where to sell {}, within {} of {}", cargo_in_words(trader.book, outlets.cargo),
      text::counted(outlets.jumps, "jump"), world_label(trader.galaxy(), outlets.origin)));
  write_outlet_rows(page.table(outlet_columns()), trader, outlets);
  page.paragraph(
      "Mean credits for the whole cargo, less the fuel, berthing and running costs of the cheapest "
      "way there.");
}

Schema outlets_schema() { return array_of(row_of(outlet_columns()).named("Outlet")); }

}  // namespace starlane::report
