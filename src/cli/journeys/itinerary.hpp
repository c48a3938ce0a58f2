#pragma once

#include <string>
#include <vector>

#include "cli/journeys/navigator.hpp"
#include "cli/output/json.hpp"

namespace starlane::cli {

/// Puts the answers for one ship into words and tables.
struct ItineraryWriter {
  const Galaxy& galaxy;
  const journey::Options& options;

  /// "Regina (Spinward Marches 1910) to Efate (Spinward Marches 1705)"
  std::string title(const journey::Waypoints& waypoints) const;

  /// "4 jumps, 7 parsecs, 4 weeks, Cr 65,000"
  static std::string totals(const journey::Journey& journey);

  /// What a reader should know before relying on the journey.
  std::vector<std::string> caveats(const journey::Journey& journey) const;

  /// A journey that has stops, in any format but JSON.
  void print_stops(Format format, const journey::Waypoints& waypoints,
                   const journey::Journey& journey) const;

  JsonObject to_json(const journey::Waypoints& waypoints, const Answer& answer,
                     const std::vector<std::string>& advice) const;

  /// A row for each journey.
  static std::vector<Column> summary_columns();
  void add_summary(Table& table, const journey::Waypoints& waypoints, const Answer& answer) const;
};

}  // namespace starlane::cli
