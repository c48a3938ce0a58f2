#include "report/trading/captain.hpp"

#include <fmt/format.h>

#include <array>
#include <cassert>
#include <string>

#include "galaxy/world_names.hpp"
#include "report/document/json.hpp"
#include "report/document/page.hpp"
#include "report/journeys/words.hpp"
#include "report/trading/words.hpp"
#include "report/world_labels.hpp"
#include "text/numbers.hpp"

namespace starlane::report {
namespace {

using campaign::Venture;

Columns venture_columns() {
  return Columns{{"rank", "#"}} + WorldLabels::columns("", "Destination") +
         Columns{{"parsecs", "Pc"},
                 {"uwp", holds::text},
                 {"zone", holds::text},
                 {"", "Zone"},
                 {"profit", "Mean profit"},
                 {"loss_chance", holds::number},
                 {"loss_words", "Loss", holds::text},
                 {"carrying_profit", "Only carrying"},
                 {"onward_income", "Fares onward"},
                 {"goods_tons", "Goods, t"},
                 {"freight", "Freight, t"},
                 {"high"},
                 {"middle"},
                 {"low"},
                 {"mail", holds::flag},
                 {"sold"},
                 {"bought"},
                 {"fares"},
                 {"costs"},
                 {"cash_on_arrival"},
                 {"mean_sales"},
                 {"worth"},
                 {"mortgage"},
                 {"date", holds::text},
                 {"next_date", holds::text},
                 {"load", holds::text}};
}

Columns deal_columns() {
  return {{"action", "Action", holds::one_of("sell|keep|buy")},
          {"good", "Good", holds::text},
          {"tons", "Tons"},
          {"price", "Here, a ton"},
          {"mean_price", "There, mean"}};
}

Columns cargo_columns() { return {{"good", holds::text}, {"tons"}}; }

const char* action_word(trading::Deal::Action action) {
  constexpr std::array words{"sell", "keep", "buy"};
  return words.at(static_cast<std::size_t>(action));
}

/// Neither end of the scale is claimed unless it is certain.
std::string chance_in_words(double chance) {
  constexpr double half_a_percent = 0.005;
  constexpr double rounding_error = 1e-12;
  if (chance == 0) return "none";
  if (chance > 1 - rounding_error) return "certain";
  if (chance < half_a_percent) return "under 1 %";
  return chance >= 1 - half_a_percent ? "over 99 %" : fmt::format("{:.0f} %", 100 * chance);
}

class VentureWriter {
 public:
  explicit VentureWriter(const campaign::Trader& trader)
      : trader_(trader), gazetteer_(trader.galaxy()), labels_(gazetteer_) {}

  void with_row(const Venture& venture, std::size_t index, auto&& use) {
    constexpr int chance_places = 6;
    const trading::Load& load = venture.load;
    const World& world = trader_.world(venture.destination);
    const std::string loss = chance_in_words(load.loss_chance);
    const std::string date = to_string(venture.call);
    const std::string next_date = to_string(venture.next_call);
    std::vector<std::string> deals;
    deals.reserve(load.deals.size());
    for (const trading::Deal& deal : load.deals) {
      deals.push_back(
          fmt::format("{} {} t {}", action_word(deal.action), deal.tons.value, name_of(deal.good)));
    }
    const std::string in_brief = fmt::to_string(fmt::join(deals, "; "));
    Row row{index + 1};
    labels_.add_cells(row, venture.destination);
    extend(row, {venture.parsecs,
                 world.uwp,
                 std::string_view(&world.zone, 1),
                 zone_word(world),
                 load.profit,
                 Decimal{load.loss_chance, chance_places},
                 loss,
                 venture.carrying_profit,
                 venture.onward_income,
                 trading::tons_of(load.cargo),
                 load.payloads.freight,
                 load.payloads.high,
                 load.payloads.middle,
                 load.payloads.low,
                 load.has_mail,
                 load.sold,
                 load.bought,
                 load.fares,
                 load.costs,
                 load.cash_on_arrival,
                 load.mean_sales,
                 load.worth,
                 venture.mortgage,
                 date,
                 next_date,
                 in_brief});
    use(row);
  }

  void write_ranking(Table table, const std::vector<Venture>& ventures) {
    for (std::size_t index = 0; index < ventures.size(); ++index) {
      with_row(ventures[index], index, [&](const Row& row) { table.row(row); });
    }
    table.finish();
  }

  void write_deals(Table table, const trading::Load& load) const {
    for (const trading::Deal& deal : load.deals) {
      table.row(
          {action_word(deal.action), name_of(deal.good), deal.tons, deal.price, deal.mean_price});
    }
    table.finish();
  }

  JsonObject to_json(const Venture& venture, std::size_t index) {
    JsonObject object;
    with_row(venture, index, [&](const Row& row) { object.add(venture_columns(), row); });
    write_deals(object.table("deals", deal_columns()), venture.load);
    Table cargo = object.table("cargo", cargo_columns());
    for (const auto& [good, tons] : venture.load.cargo) cargo.row({name_of(good), tons});
    cargo.finish();
    return object;
  }

 private:
  const std::string& name_of(trading::GoodId good) const {
    return trader_.book.table.goods[good].name;
  }

  const campaign::Trader& trader_;
  campaign::Gazetteer gazetteer_;
  WorldLabels labels_;
};

std::string payloads_in_words(const trading::Load& load) {
  std::vector<std::string> items;
  const auto& [freight, high, middle, low] = load.payloads;
  if (freight > 0) items.push_back(text::counted(freight, "ton") + " of freight");
  if (high > 0) items.push_back(text::counted(high, "high passenger"));
  if (middle > 0) items.push_back(text::counted(middle, "middle passenger"));
  if (low > 0) items.push_back(text::counted(low, "low passenger"));
  if (load.has_mail) items.emplace_back("the mail");
  return items.empty() ? "nothing"
                       : fmt::format("{}, for {}", text::short_list(items, items.size()),
                                     in_credits(load.fares));
}

}  // namespace

void write_ventures(const Output& output, const campaign::Trader& trader,
                    const campaign::PortVisit& visit, const std::vector<Venture>& ventures,
                    std::size_t shown) {
  VentureWriter writer(trader);
  if (output.format == Format::csv)
    return writer.write_ranking({output, venture_columns()}, ventures);
  if (output.format == Format::json) {
    JsonArray array(output.write);
    for (std::size_t index = 0; index < ventures.size(); ++index)
      array.add(writer.to_json(ventures[index], index));
    return array.finish();
  }
  if (ventures.empty()) return;
  Page page(output);
  page.heading(fmt::format("From {} on {}, with {}", world_label(trader.galaxy(), visit.call.port),
                           to_string(visit.call.date), room_in_words(trader.room)));
  writer.write_ranking(page.table(venture_columns()), ventures);

  assert(shown < ventures.size());
  const trading::Load& load = ventures[shown].load;
  page.heading("The load for " + world_label(trader.galaxy(), ventures[shown].destination));
  if (!load.deals.empty()) writer.write_deals(page.table(deal_columns()), load);
  page.facts({{"Take on", payloads_in_words(load)},
              {"Sell here for", load.sold.value == 0 ? "" : in_credits(load.sold)},
              {"Buy here for", load.bought.value == 0 ? "" : in_credits(load.bought)},
              {"The jump costs", in_credits(load.costs)},
              {"Cash on arrival", in_credits(load.cash_on_arrival)},
              {"The cargo fetches",
               load.cargo.empty() ? "" : in_credits(load.mean_sales) + ", on average"}});
  page.paragraph(fmt::format(
      "Profit is what cash and cargo gain over their worth here, with {}. "
      "\"Only carrying\" is that of an empty ship with no goods of its own. \"Fares onward\" "
      "is what the next jump earns on average, at that port.",
      broker_in_words(visit.week.broker)));
}

Schema ventures_schema() {
  return array_of(
      (row_of(venture_columns()) +
       object_of({{"deals", array_of(row_of(deal_columns()).named("Deal"))},
                  {"cargo", array_of(row_of(cargo_columns())), "The ship's own, on leaving."}}))
          .named("Venture"));
}

}  // namespace starlane::report
