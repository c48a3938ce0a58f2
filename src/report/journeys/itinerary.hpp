#pragma once

#include <string>
#include <vector>

#include "campaign/journeys/navigator.hpp"
#include "campaign/journeys/travel_galaxy.hpp"
#include "campaign/timeline/forecast.hpp"
#include "report/document/json.hpp"
#include "report/document/schema.hpp"
#include "report/remedies.hpp"

namespace starlane::report {

/// Puts the answers for one ship into words and tables.
struct ItineraryWriter {
  const Output& output;
  const campaign::TravelGalaxy& travel;
  const journey::Options& options;
  const campaign::Schedule* schedule = nullptr;  ///< Without one, the stops have no dates.

  /// "Regina (Spinward Marches 1910) to Efate (Spinward Marches 1705)"
  std::string title(const campaign::Answer& answer) const;

  /// "4 jumps, 7 parsecs, 4 weeks, Cr 65,000"
  static std::string totals(const journey::Journey& journey);

  /// What the ship will run into, a sentence each. They are among the caveats too.
  std::vector<std::string> setbacks_in_words(const journey::Journey& journey) const;

  /// What a reader should know before relying on the journey.
  std::vector<std::string> caveats(const journey::Journey& journey) const;

  /// One journey; people get its caveats too. If there is none, only JSON says anything: `advice`.
  void write(const campaign::Answer& answer, const Suggestions& advice) const;

  JsonObject to_json(const campaign::Answer& answer, const Suggestions& advice) const {
    return to_json(answer, advice, caveats(answer.journey));
  }
  JsonObject to_json(const campaign::Answer& answer, const Suggestions& advice,
                     const std::vector<std::string>& its_caveats) const;

  /// Adds the keys `stops` and `warnings`.
  void add_stops(JsonObject& object, const journey::Journey& journey) const;
};

/// Streams many journeys: each whole in JSON, and otherwise as a row of totals.
class JourneyList {
 public:
  explicit JourneyList(const ItineraryWriter& writer);

  void add(const campaign::Answer& answer, const Suggestions& advice);
  void finish();

 private:
  const ItineraryWriter& writer_;
  JsonArray objects_;
  Table table_;
};

Schema stops_schema();
Schema journey_schema();

}  // namespace starlane::report
