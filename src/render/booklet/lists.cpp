#include <fmt/core.h>

#include <array>
#include <cstddef>
#include <iterator>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "galaxy/facts.hpp"
#include "galaxy/glossary.hpp"
#include "render/booklet/pages.hpp"
#include "render/content/marks.hpp"
#include "text/numbers.hpp"

namespace starlane::render {
namespace {

/// In sizes of the letters. It suits the columns of a list, with remarks of a usual length.
constexpr double world_list_width = 62;

using Meanings = std::map<std::string, std::string>;

PrintedTable table_of_meanings(std::string heading, const char* code, const Meanings& meanings) {
  PrintedTable table{
      .heading = std::move(heading), .columns = {{code}, {"Meaning"}}, .elastic_column = 1};
  for (const auto& [key, meaning] : meanings) table.rows.push_back({key, meaning});
  return table;
}

std::string people_in_words(double people) {
  constexpr std::array units{"", " thousand", " million", " billion", " trillion"};
  std::size_t unit = 0;
  for (; people >= 999.5 && unit + 1 < units.size(); ++unit) people /= 1000;
  return fmt::format("{:.{}f}{}", people, people < 9.95 && unit > 0 ? 1 : 0, units[unit]);
}

/// A sentence with a space before it; empty if there is no capital.
std::string capitals_among(const Galaxy& galaxy, std::span<const WorldId> worlds) {
  std::vector<std::string> names;
  for (const WorldId id : worlds) {
    const World& world = galaxy.worlds()[id];
    if (is_capital(world) && !world.name.empty()) names.push_back(world.name);
  }
  if (names.empty()) return {};
  return fmt::format(" {}: {}.", names.size() == 1 ? "Capital" : "Capitals",
                     text::short_list(names, 4));
}

}  // namespace

std::string census_of(const Galaxy& galaxy, std::span<const WorldId> worlds) {
  double people = 0;
  bool is_whole = true;
  for (const WorldId id : worlds) {
    const World& world = galaxy.worlds()[id];
    const auto written = written_population(world);
    people += written.value_or(0);
    is_whole = is_whole && written && world.uwp.at(4) != '?';
  }
  std::string count = text::counted(std::ssize(worlds), "world");
  if (people == 0) return count;
  return fmt::format("{}, with {} {} people", count, is_whole ? "about" : "at least",
                     people_in_words(people));
}

TableSheet key_to(const Galaxy& galaxy, std::span<const WorldId> worlds) {
  const std::vector<SpelledDigit> fields = spell_profile({});
  std::vector<Meanings> digits(fields.size());
  Meanings remarks;
  Meanings bases;
  Meanings zones;
  for (const WorldId id : worlds) {
    const World& world = galaxy.worlds()[id];
    const std::vector<SpelledDigit> profile = spell_profile(world);
    for (std::size_t field = 0; field < profile.size(); ++field) {
      const auto& [name, digit, meaning] = profile[field];
      // What the oceans are of depends on the atmosphere, so the digit alone tells only their
      // extent.
      digits[field][{digit}] = name == "Hydrographics" ? spell_ocean_cover(digit) : meaning;
    }
    for (const std::string& code : trade_codes_of(world)) {
      if (!spell_trade_code(code).empty()) remarks[code] = spell_trade_code(code);
    }
    const std::vector<std::string> its_bases = spell_bases(world);
    for (std::size_t base = 0; base < its_bases.size(); ++base)
      bases[{world.bases[base]}] = its_bases[base];
    if (!spell_zone(world.zone).empty()) zones[{world.zone}] = spell_zone(world.zone);
  }
  TableSheet key{
      "Key to the lists",
      {"A world's profile (UWP) has the eight digits below, in their order. A to H stand for 10 to "
       "17.",
       "PBG: the first digit of its population, its planetoid belts, and its gas giants."}};
  for (std::size_t field = 0; field < fields.size(); ++field) {
    key.tables.push_back(table_of_meanings(fmt::format("{}. {}", field + 1, fields[field].field),
                                           "Digit", digits[field]));
  }
  key.tables.push_back(table_of_meanings("Bases", "Code", bases));
  key.tables.push_back(table_of_meanings("Zones", "Code", zones));
  key.tables.push_back(table_of_meanings("Remarks", "Code", remarks));
  return key;
}

TableSheet world_list_of(const MapContent& map, const Sector& sector, const Chapter& chapter) {
  const Galaxy& galaxy = map.galaxy();
  PrintedTable list{.heading = "Worlds",
                    .columns = {{"Hex"},
                                {"Name"},
                                {"UWP"},
                                {"Bases"},
                                {"Remarks"},
                                {"Zone"},
                                {"PBG"},
                                {"Alleg."},
                                {"Stars"}},
                    .elastic_column = 4};
  Meanings allegiances;
  for (const WorldId id : chapter.worlds) {
    const World& world = galaxy.worlds()[id];
    list.rows.push_back({to_string(local_hex(world.hex)), world.name, world.uwp, world.bases,
                         world.remarks, world.zone == 'G' ? "" : std::string{world.zone}, world.pbg,
                         world.allegiance, world.stars});
    if (!allegiances.contains(world.allegiance))
      allegiances[world.allegiance] = allegiance_name(galaxy, world, map.lore());
  }
  std::erase_if(allegiances, [](const auto& named) { return named.second.empty(); });
  return {"The worlds of " + subsector_name(sector, chapter.subsector),
          {fmt::format("Subsector {:c} of {}: {}.{}", 'A' + chapter.subsector, sector.name,
                       census_of(galaxy, chapter.worlds), capitals_among(galaxy, chapter.worlds))},
          {std::move(list), table_of_meanings("Allegiances", "Code", allegiances)},
          world_list_width};
}

}  // namespace starlane::render
