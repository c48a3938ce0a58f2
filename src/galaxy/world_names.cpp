#include "galaxy/world_names.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "starlane/base/error.hpp"
#include "text/fold.hpp"
#include "text/numbers.hpp"
#include "text/suggest.hpp"

namespace starlane {
namespace {

using Sectors = std::span<const Sector>;
using Matches = std::vector<NamedWorld>;

/// A query such as "Spin 1910", or "1910" with no sector.
struct SectorAndHex {
  std::string sector;
  LocalHex hex;
};

std::optional<SectorAndHex> as_sector_and_hex(const std::string& folded) {
  const std::size_t digits = folded.find_last_not_of("0123456789") + 1;
  if (folded.size() - digits != 4) return std::nullopt;
  const std::size_t name_end = folded.substr(0, digits).find_last_not_of(" ,/:") + 1;
  const int number = std::stoi(folded.substr(digits));
  return SectorAndHex{folded.substr(0, name_end), {number / 100, number % 100}};
}

/// There are several if sectors share their name.
std::vector<Hex> hexes_named(Sectors sectors, const std::string& folded) {
  std::vector<Hex> hexes;
  const auto place = as_sector_and_hex(folded);
  if (!place) return hexes;
  const bool implied = place->sector.empty() && sectors.size() == 1;
  for (const Sector* sector :
       implied ? std::vector{sectors.data()} : sectors_named(sectors, place->sector)) {
    const Hex hex = to_hex(sector->position, place->hex);
    if (sector_position(hex) == sector->position) hexes.push_back(hex);
  }
  return hexes;
}

Matches worlds_at_place(const WorldDirectory& worlds, Sectors sectors, const std::string& folded) {
  Matches matches;
  for (const Hex hex : hexes_named(sectors, folded)) {
    if (auto world = worlds.at(hex)) matches.push_back(*std::move(world));
  }
  return matches;
}

/// For "Regina, Spin" and "Regina (Spin 1910)". Names may hold commas and brackets themselves.
Matches worlds_qualified(const WorldDirectory& worlds, Sectors sectors, const std::string& folded) {
  for (std::size_t cut = folded.find_first_of(",(/"); cut != std::string::npos;
       cut = folded.find_first_of(",(/", cut + 1)) {
    Matches matches = worlds.named(text::fold(folded.substr(0, cut)));
    if (matches.empty()) continue;
    std::string where = folded.substr(cut + 1);
    if (folded[cut] == '(' && where.ends_with(')')) where.pop_back();
    const Matches at_place = worlds_at_place(worlds, sectors, where);
    const auto in_sectors = sectors_named(sectors, where);
    std::erase_if(matches, [&](const NamedWorld& world) {
      return std::ranges::count(at_place, world.id, &NamedWorld::id) == 0 &&
             std::ranges::count(in_sectors, sector_position(world.hex), &Sector::position) == 0;
    });
    if (!matches.empty()) return matches;
  }
  return {};
}

[[noreturn]] void throw_ambiguous(Sectors sectors, std::string_view query, const Matches& matches) {
  constexpr std::size_t most_listed = 12;
  std::vector<std::string> labels(matches.size());
  for (std::size_t i = 0; i < std::min(most_listed, matches.size()); ++i) {
    const auto& [id, hex, name] = matches[i];
    labels[i] = world_label(name, distinct_sector_name(sectors, sector_position(hex)), hex);
  }
  throw Error(ErrorKind::usage, fmt::format("\"{}\" is ambiguous: {}; give the sector and hex",
                                            query, text::short_list(labels, most_listed)));
}

[[noreturn]] void throw_unknown_world(const WorldDirectory& worlds, Sectors sectors,
                                      std::string_view query) {
  const auto place = as_sector_and_hex(text::fold(query));
  if (!place) {
    throw Error(ErrorKind::not_found,
                fmt::format("no world is named \"{}\"{}", query, worlds.did_you_mean(query)));
  }
  const std::string hex = to_string(place->hex);
  if (place->sector.empty() && !sectors.empty()) {
    throw Error(
        ErrorKind::not_found,
        sectors.size() == 1
            ? fmt::format("there is no world at {} {}", sectors.front().name, hex)
            : fmt::format("there are several sectors, so name one with the hex, as in \"{} {}\"",
                          sectors.front().name, hex));
  }
  if (const auto named = sectors_named(sectors, place->sector); !named.empty()) {
    throw Error(ErrorKind::not_found,
                fmt::format("there is no world at {} {}", named.front()->name, hex));
  }
  std::vector<std::string> names;
  for (const Sector& sector : sectors)
    names.insert(names.end(), {sector.name, sector.abbreviation});
  const auto sector = text::nearest(place->sector, names);
  throw Error(ErrorKind::not_found,
              fmt::format("\"{}\" names no world and no sector of this galaxy{}", query,
                          sector ? fmt::format("; did you mean \"{} {}\"?", *sector, hex)
                                 : worlds.did_you_mean(query)));
}

Matches worlds_meant(const WorldDirectory& worlds, Sectors sectors, std::string_view query) {
  const std::string folded = text::fold(query);
  if (folded.empty()) throw Error(ErrorKind::usage, "a world's name is empty");
  // Sector and hex come first: they are the way out of every ambiguity, so no name may shadow them.
  // A bare hex is only a shorthand, and yields to a world that is named "1910".
  const auto place = as_sector_and_hex(folded);
  Matches matches = place && place->sector.empty() ? worlds.named(folded) : Matches();
  if (matches.empty()) matches = worlds_at_place(worlds, sectors, folded);
  if (matches.empty()) matches = worlds.named(folded);
  if (matches.empty()) matches = worlds_qualified(worlds, sectors, folded);
  return matches;
}

}  // namespace

std::string WorldDirectory::did_you_mean(std::string_view query) const {
  return text::did_you_mean(query, all_names());
}

WorldId find_world(const WorldDirectory& worlds, Sectors sectors, std::string_view query) {
  const Matches matches = worlds_meant(worlds, sectors, query);
  if (matches.empty()) throw_unknown_world(worlds, sectors, query);
  if (matches.size() == 1) return matches.front().id;
  if (std::ranges::count(matches, query, &NamedWorld::name) == 1) {
    return std::ranges::find(matches, query, &NamedWorld::name)->id;
  }
  throw_ambiguous(sectors, query, matches);
}

std::optional<Hex> find_hex(Sectors sectors, std::string_view query) {
  const std::string folded = text::fold(query);
  std::vector<Hex> hexes = hexes_named(sectors, folded);
  for (std::size_t open = folded.find('(');
       hexes.empty() && folded.ends_with(')') && open != std::string::npos;
       open = folded.find('(', open + 1)) {
    hexes = hexes_named(sectors, folded.substr(open + 1, folded.size() - open - 2));
  }
  return hexes.size() == 1 ? std::optional(hexes.front()) : std::nullopt;
}

Hex find_place(const WorldDirectory& worlds, Sectors sectors, std::string_view query) {
  const Matches matches = worlds_meant(worlds, sectors, query);
  if (const auto hexes = hexes_named(sectors, text::fold(query));
      matches.empty() && hexes.size() == 1) {
    return hexes.front();
  }
  return std::ranges::find(matches, find_world(worlds, sectors, query), &NamedWorld::id)->hex;
}

std::vector<const Sector*> sectors_named(Sectors sectors, std::string_view name) {
  const std::string folded = text::fold(name);
  if (folded.empty()) return {};
  const auto fits = [&](const std::string& other) { return text::fold(other) == folded; };
  std::vector<const Sector*> by_name;
  std::vector<const Sector*> by_alias;
  for (const Sector& sector : sectors) {
    if (fits(sector.name)) {
      by_name.push_back(&sector);
    } else if (fits(sector.abbreviation) || std::ranges::any_of(sector.other_names, fits) ||
               (folded.find(',') != std::string::npos && fits(to_string(sector.position)))) {
      by_alias.push_back(&sector);
    }
  }
  if (!by_name.empty()) return by_name;
  if (!by_alias.empty()) return by_alias;
  for (const Sector& sector : sectors) {
    const auto& filed = sector.filed_names;
    if (filed && (fits(filed->name) || fits(filed->abbreviation))) by_alias.push_back(&sector);
  }
  return by_alias;
}

std::set<SectorPosition> find_sectors(Sectors sectors, std::span<const std::string> names) {
  std::set<SectorPosition> positions;
  for (const std::string& name : names) {
    const std::vector<const Sector*> named = sectors_named(sectors, name);
    for (const Sector* sector : named) positions.insert(sector->position);
    if (!named.empty()) continue;
    std::vector<std::string> known;
    for (const Sector& sector : sectors) known.push_back(sector.name);
    throw Error(ErrorKind::not_found, fmt::format("this galaxy has no sector \"{}\"{}", name,
                                                  text::did_you_mean(name, known)));
  }
  return positions;
}

std::string distinct_sector_name(Sectors sectors, SectorPosition position, Prefer prefer) {
  const auto sector = std::ranges::find(sectors, position, &Sector::position);
  if (sector != sectors.end()) {
    std::array names{sector->name, sector->abbreviation};
    if (prefer == Prefer::abbreviation) std::ranges::reverse(names);
    for (const std::string& name : names) {
      if (sectors_named(sectors, name) == std::vector{&*sector}) return name;
    }
  }
  return to_string(position);
}

std::string world_label(std::string_view name, std::string_view sector, Hex hex) {
  const std::string place = fmt::format("{} {}", sector, to_string(local_hex(hex)));
  return name.empty() ? place : fmt::format("{} ({})", name, place);
}

std::string world_label(const Galaxy& galaxy, WorldId world) {
  const World& named = galaxy.worlds()[world];
  return world_label(named.name, galaxy.sector_of(named.hex).name, named.hex);
}

std::string place_label(const Galaxy& galaxy, Hex hex) {
  const auto world = galaxy.world_at(hex);
  return world ? world_label(galaxy, *world) : world_label("", galaxy.sector_of(hex).name, hex);
}

std::vector<NamedWorld> WorldNames::named(const std::string& folded) const {
  if (folded_names_.empty()) {
    for (const WorldId id : galaxy_.worlds().ids()) {
      folded_names_.emplace_back(text::fold(galaxy_.worlds()[id].name), id);
    }
    std::ranges::sort(folded_names_);
  }
  Matches matches;
  for (const auto& [name, id] : std::ranges::equal_range(folded_names_, folded, {},
                                                         &std::pair<std::string, WorldId>::first)) {
    matches.push_back(entry(id));
  }
  return matches;
}

std::optional<NamedWorld> WorldNames::at(Hex hex) const {
  const auto id = galaxy_.world_at(hex);
  return id ? std::optional(entry(*id)) : std::nullopt;
}

std::vector<std::string> WorldNames::all_names() const {
  std::vector<std::string> names;
  for (const World& world : galaxy_.worlds()) names.push_back(world.name);
  return names;
}

NamedWorld WorldNames::entry(WorldId id) const {
  return {id, galaxy_.worlds()[id].hex, galaxy_.worlds()[id].name};
}

}  // namespace starlane
