#include "report/markets/ledger.hpp"

#include <fmt/core.h>

#include <array>
#include <cstddef>
#include <string_view>
#include <utility>

#include "galaxy/world_names.hpp"
#include "report/document/row.hpp"
#include "report/journeys/itinerary.hpp"
#include "report/journeys/words.hpp"
#include "text/numbers.hpp"

namespace starlane::report {
namespace {

std::string_view cargo_word(market::Cargo cargo) {
  constexpr std::array words{"none", "freight", "speculative"};
  return words.at(static_cast<std::size_t>(cargo));
}

WorldName name_of_stop(const Galaxy& galaxy, const journey::Stop& stop) {
  WorldName name{.sector = galaxy.sector_of(stop.hex).name, .hex = to_string(local_hex(stop.hex))};
  if (stop.world.valid()) name.name = galaxy.worlds()[stop.world].name;
  name.label =
      name.name.empty() ? place_label(galaxy, stop.hex) : fmt::format("{} {}", name.name, name.hex);
  return name;
}

Columns ledger_columns(const journey::Ship& ship, bool gross, bool of_carrier) {
  const auto if_net = [&](const char* heading) { return gross ? "" : heading; };
  return {{"jump", "Jump"},
          {"from", "From", holds::text},
          {"from_sector", holds::text},
          {"from_hex", holds::text},
          {"to", "To", holds::text},
          {"to_sector", holds::text},
          {"to_hex", holds::text},
          {"parsecs", "Parsecs"},
          {"cargo", of_carrier ? "" : "Cargo", holds::one_of("none|freight|speculative")},
          {"bought", of_carrier ? "" : "Bought"},
          {"sold", of_carrier ? "Income" : "Sold"},
          {"refuel_tons", journey::has_tank(ship) ? "Refuel, t" : ""},
          {"fuel", if_net("Fuel")},
          {"berthing", if_net("Berthing")},
          {"running", if_net("Running")},
          {"profit", "Profit"},
          {"balance", "Balance"}};
}

Columns ledger_date_columns() {
  return {{"leaves", "Leaves", holds::text}, {"arrives", "Arrives", holds::text}};
}

Columns mortgage_columns() {
  return {{"ship", holds::text},   {"days"}, {"due"}, {"earned"}, {"met", holds::flag},
          {"verdict", holds::text}};
}

}  // namespace

std::string carrier_in_words(const market::Terms& terms, const market::Carrier& carrier) {
  return fmt::format(
      "Income is the mean of freight and passengers by the {} rules, for {}. Speculation is left "
      "out.",
      terms.rules.name, room_in_words(carrier.room));
}

std::string LedgerWriter::totals(const market::TradingJourney& trip, int days) const {
  return fmt::format("{} {} in {}", in_credits(trip.profit), terms.gross ? "gross" : "net",
                     length_in_words(trip.journey, days));
}

std::string LedgerWriter::terms_in_words() const {
  if (terms.carrier) return carrier_in_words(terms, *terms.carrier);
  return fmt::format(
      "Prices are the averages of the {} rules, for a hold of {}, with freight at {} a ton.",
      terms.rules.name, text::counted(terms.hold, "ton"), in_credits(terms.freight));
}

std::vector<std::string> LedgerWriter::caveats(const market::TradingJourney& trip) const {
  journey::Journey journey = trip.journey;
  // A circuit that is not proven says so itself, and not as a search with a weight would.
  journey.optimal = true;
  std::vector<std::string> lines = itinerary().caveats(journey);
  if (!journey::has_tank(options.ship) || journey.jumps == 0) return lines;
  const journey::Stop& start = journey.stops.front();
  if (is_shipped_in(start)) {
    lines.push_back(fmt::format("{} has no fuel for this ship, so the first load is shipped in.",
                                place_label(travel.galaxy(), start.hex)));
  }
  if (options.ship.fuel_aboard > Parsecs{0} && start.hex == journey.stops.back().hex) {
    lines.emplace_back(
        "The fuel that is aboard at the start is not replaced, so the tank is honoured for one "
        "lap only.");
  }
  return lines;
}

std::optional<std::string> LedgerWriter::mortgage_in_words(
    const market::TradingJourney& trip) const {
  const auto account = bookkeeping ? bookkeeping->account_of(options.ship, trip) : std::nullopt;
  if (!account || account->days == 0) return std::nullopt;
  const std::string earnings =
      fmt::format("In {}, with its stops, the ship earns {} after all {}costs",
                  text::counted(account->days, "day"), in_credits(account->earned),
                  account->due.value == 0 ? "" : "other ");
  if (account->due.value == 0) return earnings + ", and has no mortgage.";
  if (account->is_met()) {
    return fmt::format("{}. It meets its mortgage of {}, with {} to spare.", earnings,
                       in_credits(account->due), in_credits(account->earned - account->due));
  }
  return fmt::format("{}. It does not meet its mortgage of {}, and is {} short.", earnings,
                     in_credits(account->due), in_credits(account->due - account->earned));
}

std::vector<Column> LedgerWriter::columns() const {
  return ledger_columns(options.ship, terms.gross, terms.carrier.has_value()) +
         (bookkeeping ? ledger_date_columns() : Columns());
}

void LedgerWriter::write(Table table, const market::TradingJourney& trip) const {
  const std::vector<journey::Stop>& stops = trip.journey.stops;
  for (std::size_t jump = 1; jump < stops.size(); ++jump) {
    const market::LedgerLine& line = trip.ledger[jump - 1];
    const WorldName from = name_of_stop(travel.galaxy(), stops[jump - 1]);
    const WorldName to = name_of_stop(travel.galaxy(), stops[jump]);
    Row row{jump,
            from,
            from.sector,
            from.hex,
            to,
            to.sector,
            to.hex,
            stops[jump].parsecs,
            cargo_word(line.cargo),
            line.bought,
            line.sold,
            stops[jump - 1].refuel.value * options.ship.tons_per_parsec,
            line.fuel,
            line.berthing,
            line.running,
            line.profit,
            line.balance};
    if (!bookkeeping) {
      table.row(row);
      continue;
    }
    const calendar::Date arrival =
        bookkeeping->start + journey::days_for(options.ship, static_cast<int>(jump));
    const std::string leaves = to_string(arrival + -options.ship.days_per_jump);
    const std::string arrives = to_string(arrival);
    extend(row, {leaves, arrives});
    table.row(row);
  }
  table.finish();
}

void LedgerWriter::add_to(JsonObject& object, const market::TradingJourney* trip) const {
  const bool exists = trip != nullptr;
  object.add("profit", exists ? Cell(trip->profit) : Cell())
      .add("gross_profit", exists ? Cell(trip->gross) : Cell())
      .add("net_profit", exists ? Cell(trip->net) : Cell())
      .add("rules", terms.rules.name)
      .add("hold", terms.hold)
      .add("freight", terms.freight);
  write(object.table("ledger", columns()), exists ? *trip : market::TradingJourney());
  if (!exists || !bookkeeping || !bookkeeping->ship) return;
  if (const auto account = bookkeeping->account_of(options.ship, *trip)) {
    object.add("mortgage", JsonObject().add(mortgage_columns(),
                                            Row{bookkeeping->ship->name, account->days,
                                                account->due, account->earned, account->is_met(),
                                                mortgage_in_words(*trip).value_or("")}));
  }
}

Schema ledger_schema() {
  Schema line = row_of(ledger_columns({}, false, false)) +
                object_with_any_of(row_of(ledger_date_columns()).members);
  return object_of({{"profit", holds::integer.or_null()},
                    {"gross_profit", holds::integer.or_null()},
                    {"net_profit", holds::integer.or_null()},
                    {"rules", holds::text},
                    {"hold", holds::integer},
                    {"freight", holds::integer},
                    {"ledger", array_of(std::move(line).named("LedgerLine")),
                     "It has dates for a named ship, and under the cepheus rules."}}) +
         object_with_any_of(
             {{"mortgage", row_of(mortgage_columns()).named("Mortgage"), "Of a named ship."}});
}

}  // namespace starlane::report
