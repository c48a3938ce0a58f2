#pragma once

#include <string>
#include <vector>

#include "campaign/journeys/travel_galaxy.hpp"
#include "market/rules/trading_journey.hpp"
#include "report/document/json.hpp"
#include "report/document/schema.hpp"

namespace starlane::report {

/// "Cr 1,200", "Cr -300"
std::string in_credits(market::Credits credits);

std::vector<Column> ledger_columns(const journey::Ship& ship, bool gross);

/// Puts the journeys of one trader into words and tables.
struct LedgerWriter {
  const Output& output;
  const campaign::TravelGalaxy& travel;
  const journey::Options& options;
  const market::Terms& terms;

  /// "Cr 412,000 net in 4 jumps, 7 parsecs, 4 weeks"
  std::string totals(const market::TradingJourney& trip, int days) const;
  std::string totals(const market::TradingJourney& trip) const {
    return totals(trip, trip.journey.days);
  }

  /// "Prices are the averages of the t5 rules, for a hold of 64 tons, with ..."
  std::string terms_in_words() const;

  /// What a reader should know before relying on it.
  std::vector<std::string> caveats(const market::TradingJourney& trip) const;

  std::vector<Column> columns() const { return ledger_columns(options.ship, terms.gross); }
  /// A row for each jump. It finishes the table.
  void write(Table table, const market::TradingJourney& trip) const;

  /// Adds the profits, the terms and the ledger. They are null or empty if there is no journey.
  void add_to(JsonObject& object, const market::TradingJourney* trip) const;
};

/// Of what `LedgerWriter::add_to` adds.
Schema ledger_schema();

}  // namespace starlane::report
