#pragma once

#include <optional>
#include <string>
#include <vector>

#include "campaign/journeys/travel_galaxy.hpp"
#include "campaign/trading/bookkeeping.hpp"
#include "market/rules/trading_journey.hpp"
#include "report/document/json.hpp"
#include "report/document/schema.hpp"
#include "report/journeys/itinerary.hpp"
#include "report/trading/words.hpp"

namespace starlane::report {

/// "Income is the mean of freight and passengers by the cepheus rules, for a hold of ..."
std::string carrier_in_words(const market::Terms& terms, const market::Carrier& carrier);

/// Puts the journeys of one trader into words and tables.
struct LedgerWriter {
  const Output& output;
  const campaign::TravelGalaxy& travel;
  const journey::Options& options;
  const market::Terms& terms;
  std::optional<campaign::Bookkeeping> bookkeeping{};  ///< Without it, a ledger has no dates.
  const campaign::Schedule* schedule = nullptr;        ///< Without it, nor have the stops.

  ItineraryWriter itinerary() const { return {output, travel, options, schedule}; }

  /// "Cr 412,000 net in 4 jumps, 7 parsecs, 4 weeks"
  std::string totals(const market::TradingJourney& trip, int days) const;
  std::string totals(const market::TradingJourney& trip) const {
    return totals(trip, trip.journey.days);
  }

  /// "Prices are the averages of the t5 rules, for a hold of 64 tons, with ..."
  std::string terms_in_words() const;

  /// Whether the ship meets its mortgage on it. None unless the ship is a named one.
  std::optional<std::string> mortgage_in_words(const market::TradingJourney& trip) const;

  /// What a reader should know before relying on it.
  std::vector<std::string> caveats(const market::TradingJourney& trip) const;

  std::vector<Column> columns() const;
  /// A row for each jump. It finishes the table.
  void write(Table table, const market::TradingJourney& trip) const;

  /// Adds the profits, the terms and the ledger. They are null or empty if there is no journey.
  void add_to(JsonObject& object, const market::TradingJourney* trip) const;
};

/// Of what `LedgerWriter::add_to` adds.
Schema ledger_schema();

}  // namespace starlane::report
