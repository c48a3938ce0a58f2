#pragma once

#include <optional>
#include <string>
#include <vector>

#include "campaign/traffic/port_traffic.hpp"
#include "report/document/json.hpp"
#include "report/document/schema.hpp"
#include "report/document/section.hpp"
#include "report/world_labels.hpp"

/// The ships that come to a port in one week.
namespace starlane::report {

/// Puts a week of ships into words and tables. It must outlive its section.
struct ArrivalsWriter {
  const campaign::Run& run;
  WorldId port;
  campaign::ShipSelection selection;
  campaign::WeekOfShips week;

  /// How many arrive, and which of them are listed.
  std::vector<std::string> sentences() const;
  /// The page of them, under the key `ships`.
  Section section() const;
};

/// Adds the keys that go with the writer's section. A galaxy from files has no writer, and gets an
/// empty `ships` too.
void add_arrivals(JsonObject& object, const std::optional<ArrivalsWriter>& writer);
Schema arrivals_members();

JsonObject arriving_ship_json(WorldLabels& places, WorldId port,
                              const campaign::ArrivingShip& ship);
Schema arriving_ship_schema();

/// "the tramp Rusty Heron. Flag: Third Imperium. It comes from ..."
std::string arriving_ship_in_words(WorldLabels& places, WorldId port,
                                   const campaign::ArrivingShip& ship);

/// "Third Imperium", or else the code.
std::string flag_in_words(const campaign::ShipIdentity& ship);

}  // namespace starlane::report
