#include "galaxy/polity_names.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdlib>
#include <limits>
#include <utility>

#include "text/fold.hpp"

namespace starlane {
namespace {

/// Some files "name" a code by repeating it.
std::string listed_name(const std::map<std::string, std::string>& names, const std::string& code) {
  const auto entry = names.find(code);
  return entry == names.end() || entry->second == code ? "" : entry->second;
}

/// Not every member's name is its family's: "Hf" is only an outpost of the Hive Federation. One
/// that has a province is, and so is that of an only member.
std::string name_by_members(const Sector& sector, std::span<const std::string> members) {
  for (const std::string& member : members) {
    const std::string name = listed_name(sector.allegiances, member);
    if (members.size() == 1 || name != without_province(name)) return without_province(name);
  }
  return {};
}

/// Some files draw the border of "Zz" and name only "ZzCo", or the other way round.
std::string name_by_prefix(const Sector& sector, const std::string& code) {
  const auto longer = sector.allegiances.upper_bound(code);
  if (code.size() == 2 && longer != sector.allegiances.end() && longer->first.starts_with(code)) {
    return without_province(listed_name(sector.allegiances, longer->first));
  }
  return listed_name(sector.allegiances, code.substr(0, 2));
}

/// The name that `name_in` gives for the nearest sector for which it gives one.
std::string nearest_name(std::span<const Sector> sectors, SectorPosition where, auto&& name_in) {
  std::string nearest;
  auto least = std::numeric_limits<std::int64_t>::max();
  for (const Sector& sector : sectors) {
    const std::int64_t apart = std::abs(std::int64_t{sector.position.x} - where.x) +
                               std::abs(std::int64_t{sector.position.y} - where.y);
    if (apart >= least) continue;
    if (std::string name = name_in(sector); !name.empty()) {
      nearest = std::move(name);
      least = apart;
    }
  }
  return nearest;
}

/// As `polity_name`, but a member is not named after its family.
std::string own_name(const std::string& code, SectorPosition where, std::span<const Sector> sectors,
                     const PolityLore& lore) {
  std::span<const std::string> members;
  if (const auto family = lore.families.find(code); family != lore.families.end()) {
    members = family->second;
  }
  std::string name = nearest_name(sectors, where, [&](const Sector& sector) {
    const std::string listed = listed_name(sector.allegiances, code);
    return listed.empty() ? name_by_members(sector, members) : listed;
  });
  if (name.empty()) name = listed_name(lore.names, code);
  for (const std::string& member : members) {
    if (!name.empty()) break;
    name = nearest_name(sectors, where, [&](const Sector& sector) {
      return listed_name(sector.allegiances, member);
    });
  }
  return name;
}

}  // namespace

std::string polity_name(const std::string& code, SectorPosition where,
                        std::span<const Sector> sectors, const PolityLore& lore) {
  if (std::string name = own_name(code, where, sectors, lore); !name.empty()) return name;
  for (const auto& [family, members] : lore.families) {
    if (std::ranges::count(members, code) > 0) return own_name(family, where, sectors, lore);
  }
  const auto home = std::ranges::find(sectors, where, &Sector::position);
  return home == sectors.end() ? "" : name_by_prefix(*home, code);
}

bool names_no_polity(const std::string& name) {
  std::string letters = text::fold(without_province(name));
  std::erase_if(letters, [](char c) { return c < 'a' || c > 'z'; });
  const auto begins = [&](const char* words) { return letters.starts_with(words); };
  // A polity may well be the Independent Worlds of somewhere, so these must be the whole name.
  constexpr std::array whole{"independent", "unclaimed", "unknown", "clientstate", "clientstates"};
  return begins("nonaligned") || begins("unaligned") || std::ranges::count(whole, letters) > 0;
}

std::string without_province(const std::string& name) { return name.substr(0, name.find(',')); }

}  // namespace starlane
