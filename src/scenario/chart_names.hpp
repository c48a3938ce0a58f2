#pragma once

#include <map>
#include <span>
#include <string>
#include <vector>

#include "scenario/chart_edits.hpp"

/// How a stored scenario names the items of a chart. The `filed` sectors are `named_as_filed`.
namespace starlane::scenario {

/// Such as "Spin 0303", whether or not a world is there.
std::string hex_name(std::span<const Sector> filed, Hex hex);

/// Those that follow the key of its table.
std::vector<std::string> names_of(const ChartItem& item, std::span<const Sector> filed);

/// The names of the painted hexes, by allegiance.
std::map<std::string, std::vector<std::string>> painted_names(const ChartEdits& edits,
                                                              std::span<const Sector> filed);

/// Such as "The label at Spin 0303".
std::string title_of(const ChartItem& item, std::span<const Sector> filed);

}  // namespace starlane::scenario
