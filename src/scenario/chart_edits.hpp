#pragma once

#include <compare>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "galaxy/area_names.hpp"
#include "starlane/galaxy/sector.hpp"

/// Changes to what a map shows beside the worlds: names, colours, labels and charted routes.
namespace starlane::scenario {

struct PolityCode {
  std::string code;
  friend auto operator<=>(const PolityCode&, const PolityCode&) = default;
};

struct LabelAt {
  Hex hex;
  friend auto operator<=>(const LabelAt&, const LabelAt&) = default;
};

struct RouteBetween {
  Hex lesser;
  Hex greater;
  friend auto operator<=>(const RouteBetween&, const RouteBetween&) = default;
};

using ChartItem = std::variant<SectorPart, PolityCode, LabelAt, RouteBetween>;

/// The table of a scenario file for one kind of item.
struct ChartTable {
  std::string_view key;
  std::string_view example;  ///< Of the line that begins an item.
  int names;                 ///< How many an item has.
  std::vector<std::string> fields;
};

/// In the order of `ChartItem`.
std::span<const ChartTable> chart_tables();
/// Null if `key` is none of theirs.
const ChartTable* chart_table(std::string_view key);

/// New values by field. With "remove", what was there goes first, and any other field adds anew.
using ChartFields = std::map<std::string, std::string>;

/// As a sector file would have it. Throws `Error` that says what is wrong with the field or the
/// text.
std::string chart_value(const ChartTable& table, const std::string& field, const std::string& text);

struct ChartEdits {
  std::map<ChartItem, ChartFields> items;
  /// Allegiances by hex. The worlds there get them too, as edits that are inferred.
  std::map<Hex, std::string> paint;

  bool renames_areas() const;
  /// Adds what `later` does on top.
  void stack(const ChartEdits& later);
  void apply_to(std::span<Sector> sectors) const;

  friend bool operator==(const ChartEdits&, const ChartEdits&) = default;
};

bool joins(const ChartedRoute& route, RouteBetween ends);

/// The sectors' positions with the names that their files gave them. A stored scenario goes by
/// those, since it is a file for the unchanged galaxy.
std::vector<Sector> named_as_filed(std::span<const Sector> sectors);

}  // namespace starlane::scenario
