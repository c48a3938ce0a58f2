#include "scenario/chart_names.hpp"

#include <fmt/format.h>

#include <variant>

#include "galaxy/world_names.hpp"

namespace starlane::scenario {

std::string hex_name(std::span<const Sector> filed, Hex hex) {
  return world_label("", distinct_sector_name(filed, sector_position(hex), Prefer::abbreviation),
                     hex);
}

std::vector<std::string> names_of(const ChartItem& item, std::span<const Sector> filed) {
  if (const auto* area = std::get_if<SectorPart>(&item)) return {distinct_name(filed, *area)};
  if (const auto* polity = std::get_if<PolityCode>(&item)) return {polity->code};
  if (const auto* label = std::get_if<LabelAt>(&item)) return {hex_name(filed, label->hex)};
  const auto& ends = std::get<RouteBetween>(item);
  return {hex_name(filed, ends.lesser), hex_name(filed, ends.greater)};
}

std::map<std::string, std::vector<std::string>> painted_names(const ChartEdits& edits,
                                                              std::span<const Sector> filed) {
  std::map<std::string, std::vector<std::string>> names;
  // Finding a sector's name takes long, and a brush covers many hexes of one.
  std::map<SectorPosition, std::string> sectors;
  for (const auto& [hex, allegiance] : edits.paint) {
    const auto [sector, is_new] = sectors.try_emplace(sector_position(hex));
    if (is_new) sector->second = distinct_sector_name(filed, sector->first, Prefer::abbreviation);
    names[allegiance].push_back(world_label("", sector->second, hex));
  }
  return names;
}

std::string title_of(const ChartItem& item, std::span<const Sector> filed) {
  const char* lead = std::holds_alternative<LabelAt>(item)        ? "The label at "
                     : std::holds_alternative<RouteBetween>(item) ? "The charted route between "
                                                                  : "";
  return fmt::format("{}{}", lead, fmt::join(names_of(item, filed), " and "));
}

}  // namespace starlane::scenario
