#pragma once

#include <compare>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace starlane::scenario {

/// Where something was said: a file and its line, or a front end's control and 0.
struct Origin {
  std::string source;
  int line = 0;
  friend auto operator<=>(const Origin&, const Origin&) = default;
};

/// "war.toml:12"
inline std::string to_string(const Origin& origin) {
  return origin.line == 0 ? origin.source : origin.source + ':' + std::to_string(origin.line);
}

/// A name or a value, as the user wrote it.
struct Mention {
  std::string text;
  Origin origin;
};

struct FieldEdit {
  Mention world;
  std::string field;
  Mention value;
};

/// A field of an area, a polity, a label or a charted route.
struct ChartFieldEdit {
  std::string table;  ///< The key of one of the `chart_tables`.
  std::vector<Mention> names;
  std::string field;
  Mention value;
};

/// What is wrong with one entry of a scenario.
struct EntryFault {
  Origin origin;
  std::string message;
  friend auto operator<=>(const EntryFault&, const EntryFault&) = default;
};

/// Changes to a galaxy, by the names that the user gave. The order of the entries never matters.
struct Scenario {
  std::string title;
  std::vector<Mention> close;
  std::vector<Mention> close_areas;
  std::vector<Mention> close_allegiances;
  std::vector<std::pair<Mention, Mention>> cut;
  std::vector<std::pair<Mention, Mention>> embargo;
  std::vector<Mention> remove;
  std::vector<FieldEdit> edits;
  std::vector<ChartFieldEdit> chart;
  std::vector<std::pair<Mention, Mention>> paint;  ///< An allegiance, and a world or an empty hex.
  // These undo what the scenarios below it did.
  std::vector<Mention> reopen;
  std::vector<Mention> reopen_areas;
  std::vector<Mention> reopen_allegiances;
  std::vector<std::pair<Mention, Mention>> mend;
  std::vector<std::pair<Mention, Mention>> lift;
  /// Each world whose profile this scenario edits, or one below it did, gets that profile's trade
  /// codes in place of those that no longer hold.
  bool derive_codes = false;
  /// What could not be read. It is reported together with the faults that only a galaxy shows.
  std::vector<EntryFault> faults;

  /// All the paint counts as one.
  std::size_t entries() const {
    return close.size() + close_areas.size() + close_allegiances.size() + cut.size() +
           embargo.size() + remove.size() + edits.size() + reopen.size() + reopen_areas.size() +
           reopen_allegiances.size() + mend.size() + lift.size() + chart.size() +
           (paint.empty() ? 0 : 1);
  }
};

/// `source` names the text in faults. Throws `Error` only if it is not TOML, or nests too deeply.
Scenario parse_scenario(std::string_view toml, const std::string& source);

}  // namespace starlane::scenario
