#include "report/trading/port.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "galaxy/world_names.hpp"
#include "report/journeys/words.hpp"
#include "report/trading/words.hpp"
#include "report/world_labels.hpp"
#include "text/numbers.hpp"

namespace starlane::report {
namespace {

Columns visit_columns() {
  return {{"name", holds::text},
          {"sector", holds::text},
          {"hex", holds::text},
          {"uwp", holds::text},
          {"date", holds::text},
          {"first_day", holds::text},
          {"last_day", holds::text},
          {"week_before", holds::text.or_null()},
          {"week_after", holds::text},
          {"seed"},
          {"trades", holds::flag},
          {"black_market", holds::flag},
          {"broker"},
          {"broker_hired", holds::flag},
          {"broker_percent"},
          {"invented_lots"},
          {"sentences", holds::texts}};
}

Columns lot_columns() {
  return {{"good", "Good", holds::text},
          {"tons", "Tons"},
          {"price", "Cr a ton"},
          {"percent", "%"},
          {"base_price"},
          {"contraband", holds::flag}};
}

Columns price_columns() {
  return {{"good", "Good", holds::text},
          {"price", "Cr a ton"},
          {"percent", "%"},
          {"base_price"},
          {"contraband", holds::flag}};
}

Columns offer_columns() {
  return WorldLabels::columns("", "To") + Columns{{"parsecs", "Pc"},     {"uwp", holds::text},
                                                  {"zone", holds::text}, {"freight", "Freight"},
                                                  {"high", "High"},      {"middle", "Middle"},
                                                  {"low", "Low"},        {"mail", "Mail"}};
}

Columns fare_columns(bool vary) {
  return {{"parsecs", vary ? "Pc" : ""}, {"freight", "A ton"}, {"high", "High"},
          {"middle", "Middle"},          {"low", "Low"},       {"mail", "Mail"}};
}

Columns roll_columns() {
  return {{"roll", "Roll", holds::text},
          {"dice", "Dice", holds::text},
          {"faces", "Faces", holds::text},
          {"given", holds::flag},
          {"shown", "Shown"},
          {"least"},
          {"most"},
          {"modifier", "Modifier", Digits::change},
          {"outcome", "Outcome", holds::text}};
}

void take_offers(const campaign::Trader& trader, const campaign::PortVisit& visit,
                 const Section::RowTaker& take) {
  const campaign::Gazetteer gazetteer(trader.galaxy());
  WorldLabels labels(gazetteer);
  for (std::size_t index = 0; index < visit.neighbours.size(); ++index) {
    const World& world = trader.world(visit.neighbours[index]);
    const auto& [payloads, has_mail] = visit.week.offers[index];
    Row row;
    labels.add_cells(row, visit.neighbours[index]);
    extend(row, {distance(trader.world(visit.call.port).hex, world.hex), world.uwp,
                 std::string_view(&world.zone, 1), payloads.freight, payloads.high, payloads.middle,
                 payloads.low, has_mail ? trader.book.carriage.mail_tons : trading::Tons{0}});
    take(row);
  }
}

}  // namespace

std::string PortWriter::title() const {
  const auto week = calendar::Week::of(visit.call.date);
  return fmt::format("{}{}, {} to {}", world_label(trader.galaxy(), visit.call.port),
                     visit.call.black_market ? ", black market" : "", to_string(week.first_day()),
                     to_string(week.last_day()));
}

std::vector<std::string> PortWriter::sentences() const {
  if (!trader.trades(visit.call.port))
    return {trader.why_no_trade(visit.call.port) + ", so nothing is on offer."};
  std::vector<std::string> lines{fmt::format("Prices are with {}; % is of the base price.",
                                             broker_in_words(visit.week.broker))};
  if (visit.week.invented_lots > 0) {
    lines.push_back(
        fmt::format("There is also {} for the referee to invent.",
                    visit.week.invented_lots == 1
                        ? "an unusual cargo"
                        : fmt::format("a choice of {} unusual cargoes", visit.week.invented_lots)));
  }
  if (visit.neighbours.empty()) {
    lines.push_back(fmt::format("No world lies within jump-{}.", trader.options.ship.jump.value));
  } else if (!trader.book.carriage.offers.contains(
                 profile_of(trader.world(visit.call.port)).starport)) {
    lines.emplace_back("A starport of this class has no freight, passengers or mail.");
  } else {
    lines.emplace_back("Freight and mail are in tons. Mail goes only to a ship with a contract.");
  }
  return lines;
}

std::vector<std::string> PortWriter::sentences_with_arrivals() const {
  std::vector<std::string> lines = sentences();
  if (!arrivals) {
    lines.emplace_back("The ships in port follow from trade, so they need a stored run.");
    return lines;
  }
  for (std::string& line : arrivals->sentences()) lines.push_back(std::move(line));
  return lines;
}

Sections PortWriter::sections() const {
  const auto lots = [this](const Section::RowTaker& take) {
    for (const trading::Lot& lot : visit.week.lots) {
      const trading::Good& good = trader.book.table.goods[lot.good];
      take({good.name, lot.tons, lot.price.a_ton, lot.price.percent, good.base_price,
            good.is_contraband});
    }
  };
  const auto offers = [this](const Section::RowTaker& take) { take_offers(trader, visit, take); };
  const std::vector<trading::Fares>& all_fares = trader.book.carriage.fares;
  const int distances =
      std::min(trader.options.ship.jump.value, static_cast<int>(all_fares.size()));
  const auto fares = [this, distances](const Section::RowTaker& take) {
    for (int parsecs = 1; parsecs <= distances && trader.trades(visit.call.port); ++parsecs) {
      const trading::Fares& pay = trader.book.carriage.fares_over(Parsecs{parsecs});
      take({parsecs, pay.freight, pay.high, pay.middle, pay.low, pay.mail});
    }
  };
  const auto prices = [this](const Section::RowTaker& take) {
    for (const trading::GoodId id : visit.week.selling.ids()) {
      const trading::Good& good = trader.book.table.goods[id];
      if (const auto& price = visit.week.selling[id])
        take({good.name, price->a_ton, price->percent, good.base_price, good.is_contraband});
    }
  };
  Sections all{{"lots", "For sale", lot_columns(), lots},
               {"offers", "Freight, passengers and mail", offer_columns(), offers},
               {"fares", "What a jump pays", fare_columns(distances > 1), fares},
               {"prices", "What buyers pay", price_columns(), prices}};
  if (arrivals) all.push_back(arrivals->section());
  return all;
}

Section PortWriter::rolls() const {
  return {"rolls", "Rolls", roll_columns(), [this](const Section::RowTaker& take) {
            for (const trading::Roll& roll : visit.week.rolls) {
              const bool is_given = roll.faces.empty();
              const std::string faces =
                  is_given ? "given" : fmt::to_string(fmt::join(roll.faces, " "));
              take({roll.name, roll.dice, faces, is_given, roll.shown, roll.least, roll.most,
                    roll.modifier, roll.outcome});
            }
          }};
}

JsonObject PortWriter::to_json() const {
  const campaign::PortCall& call = visit.call;
  const World& port = trader.world(call.port);
  const auto week = calendar::Week::of(call.date);
  const trading::Broker& broker = visit.week.broker;
  const auto week_before =
      week.number > 0 ? std::optional(to_string(call.date + -calendar::days_a_week)) : std::nullopt;
  JsonObject object;
  object.add(
      visit_columns(),
      Row{port.name, trader.galaxy().sector_of(port.hex).name, to_string(local_hex(port.hex)),
          port.uwp, to_string(call.date), to_string(week.first_day()), to_string(week.last_day()),
          week_before, to_string(call.date + calendar::days_a_week), call.seed.value,
          trader.trades(call.port), call.black_market, broker.skill, broker.is_hired,
          broker.fee_percent, visit.week.invented_lots, sentences()});
  Sections all = sections();
  all.push_back(rolls());
  for (const Section& section : all) section.write(object.table(section.key, section.columns));
  add_arrivals(object, arrivals);
  return object;
}

Schema port_schema() {
  return row_of(visit_columns()) +
         object_of({{"lots", array_of(row_of(lot_columns()).named("Lot")),
                     "What is for sale. Prices have any broker's fee."},
                    {"offers", array_of(row_of(offer_columns()).named("Offer")),
                     "One for each world within a jump."},
                    {"fares", array_of(row_of(fare_columns(true)).named("Fares")),
                     "The last stands for longer jumps too."},
                    {"prices", array_of(row_of(price_columns()).named("SellingPrice"))},
                    {"rolls", array_of(row_of(roll_columns()).named("Roll"))}}) +
         arrivals_members();
}

}  // namespace starlane::report
