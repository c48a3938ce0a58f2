#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "starlane/galaxy/galaxy.hpp"
#include "starlane/trade/results.hpp"
#include "starlane/trade/rules.hpp"
#include "territory/redrawing.hpp"

namespace starlane::render {

/// An earlier run to compare with. Its galaxy may be another.
struct Baseline {
  Galaxy galaxy;
  trade::Results trade;
  territory::RedrawnBorders borders{};
};

/// What a scenario changed. A hex may be in several of the sets.
struct ScenarioMarks {
  std::set<Hex> closed;  ///< By the user, not by the rules.
  std::set<Hex> edited;
  std::set<Hex> added;
  std::set<Hex> removed;
  std::vector<std::pair<Hex, Hex>> cuts;
  std::vector<std::pair<std::string, std::string>> embargoes;  ///< Codes or families.
};

/// Where a ship can get to from one hex, which may be empty.
struct Reach {
  struct Destination {
    Hex hex;
    int jumps = 0;
    double weeks = 0;
  };

  Hex origin;
  Parsecs rating;                         ///< The ship's longest jump.
  int jumps = 1;                          ///< The most that were allowed.
  std::vector<Destination> destinations;  ///< In any order, without the origin.
  /// If given, the map is of markets: what a ton of the origin's cargo gains at each, in credits.
  std::optional<std::map<Hex, std::int64_t>> margins;
  bool is_news = false;  ///< The weeks are those that news takes.
};

/// The courier networks of all polities together.
struct Couriers {
  std::vector<std::pair<Hex, Hex>> links;  ///< The earlier hex first.
  std::vector<Hex> hubs;                   ///< Those that have a link.
};

/// What the sheet of a journey says beside its map.
struct Itinerary {
  struct Stop {
    std::string week;
    std::string parsecs;  ///< Of the jump that arrives.
    std::string note;     ///< Such as the fuel that is taken on.
    bool is_waypoint = false;
    std::string date;  ///< All stops have one, or none.
  };

  std::string ship;
  std::string limits;
  std::vector<Stop> stops;  ///< One for each of the route.
  std::string note_heading = "Fuel";
  std::vector<std::string> warnings;  ///< Sentences.
};

/// A figure by which the worlds' hexes are coloured.
struct Shading {
  std::string title;
  IdVector<WorldId, std::optional<double>> values;  ///< Nothing where a world has none.
};

/// What is to be drawn. The galaxy and the trade must outlive it.
struct Subject {
  const Galaxy& galaxy;
  const trade::Results* trade = nullptr;
  std::optional<Baseline> baseline;  ///< If given, links show how `trade` differs from it.
  trade::Rules::Allies allies;       ///< For borders where the metadata has none.
  std::vector<Hex> route;            ///< Stops to highlight. They may be empty hexes.
  std::string title;                 ///< Of the whole region; if empty, one is made up.
  std::string caption;               ///< One line that goes with each title.
  ScenarioMarks changes;
  territory::RedrawnBorders borders;  ///< They take the place of those sectors' own.
  std::optional<Reach> reach;         ///< Only for `travel_sheet`.
  Couriers couriers;
  std::optional<Itinerary> itinerary;
  std::optional<Shading> shading;
  bool is_plain = false;     ///< See `as_plain_chart`.
  bool shows_mains = false;  ///< On sheets. The atlas always has them, as a layer.
};

/// `subject` as a chart for players: without trade, the marks of a scenario, or its run's name.
inline Subject as_plain_chart(Subject subject) {
  subject.trade = nullptr;
  subject.baseline.reset();
  subject.changes = {};
  subject.caption.clear();
  subject.is_plain = true;
  return subject;
}

}  // namespace starlane::render
