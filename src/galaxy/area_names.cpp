#include "galaxy/area_names.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cassert>
#include <vector>

#include "galaxy/facts.hpp"
#include "galaxy/world_names.hpp"
#include "starlane/base/error.hpp"
#include "text/fold.hpp"
#include "text/numbers.hpp"
#include "text/suggest.hpp"

namespace starlane {
namespace {

using SectorParts = std::vector<SectorPart>;

constexpr int subsectors_in_a_sector = 16;

/// The subsectors of `sector` that have that name or that letter.
void add_subsectors(const Sector& sector, const std::string& folded, bool by_letter,
                    SectorParts& parts) {
  for (int index = 0; index < subsectors_in_a_sector; ++index) {
    const std::string letter(1, static_cast<char>('a' + index));
    if (text::fold(subsector_name(sector, index)) == folded ||
        (by_letter && (folded == letter || folded == "subsector " + letter))) {
      parts.push_back({sector.position, index});
    }
  }
}

SectorParts subsectors_named(std::span<const Sector> sectors, const std::string& folded) {
  SectorParts parts;
  for (const Sector& sector : sectors) add_subsectors(sector, folded, sectors.size() == 1, parts);

  // Names hold spaces and commas themselves, so every cut is tried, with the sector on either side.
  constexpr std::string_view marks = " ,/()";
  const auto trimmed = [&](const std::string& words) {
    const std::size_t first = std::min(words.find_first_not_of(marks), words.size());
    return words.substr(first, words.find_last_not_of(marks) + 1 - first);
  };
  const auto try_within = [&](const std::string& sector_name, const std::string& subsector) {
    for (const Sector* sector : sectors_named(sectors, trimmed(sector_name))) {
      add_subsectors(*sector, trimmed(subsector), true, parts);
    }
  };
  for (std::size_t cut = folded.find_first_of(marks); parts.empty() && cut != std::string::npos;
       cut = folded.find_first_of(marks, cut + 1)) {
    const bool name_first =
        folded[cut] == ',' || folded[cut] == '(' || folded.compare(cut, 2, " (") == 0;
    if (name_first) try_within(folded.substr(cut), folded.substr(0, cut));
    if (parts.empty()) try_within(folded.substr(0, cut), folded.substr(cut));
  }
  return parts;
}

SectorParts whole_sectors_named(std::span<const Sector> sectors, const std::string& folded) {
  SectorParts parts;
  for (const Sector* sector : sectors_named(sectors, folded)) parts.push_back({sector->position});
  return parts;
}

/// `name` without its last word, if that is `noun`.
std::optional<std::string> before_noun(const std::string& name, const std::string& noun) {
  if (!name.ends_with(' ' + noun)) return std::nullopt;
  return name.substr(0, name.size() - noun.size() - 1);
}

SectorPart only_part(std::span<const Sector> sectors, const SectorParts& parts,
                     std::string_view name, std::string_view noun, std::string_view stem) {
  if (parts.size() == 1) return parts.front();
  std::vector<std::string> names;
  if (!parts.empty()) {
    for (const SectorPart part : parts) names.push_back('"' + distinct_name(sectors, part) + '"');
    throw Error(ErrorKind::usage,
                fmt::format("\"{}\" is ambiguous: {}", name, text::short_list(names, 12)));
  }
  for (const Sector& sector : sectors) {
    if (noun != "subsector") names.push_back(sector.name);
    if (noun != "sector")
      names.insert(names.end(), sector.subsector_names.begin(), sector.subsector_names.end());
  }
  std::erase(names, "");
  throw Error(ErrorKind::not_found, fmt::format("this galaxy has no {} \"{}\"{}", noun, name,
                                                text::did_you_mean(stem, names)));
}

SectorPart only_subsector(std::span<const Sector> sectors, std::string_view name) {
  const std::string folded = text::fold(name);
  const std::string stem = before_noun(folded, "subsector").value_or(folded);
  SectorParts parts = subsectors_named(sectors, folded);
  if (parts.empty()) parts = subsectors_named(sectors, stem);
  return only_part(sectors, parts, name, "subsector", stem);
}

}  // namespace

SubsectorPosition find_subsector(std::span<const Sector> sectors, std::string_view name) {
  const SectorPart part = only_subsector(sectors, name);
  return {part.sector, part.subsector.value_or(0)};
}

SectorPart find_sector_part(std::span<const Sector> sectors, std::string_view name) {
  const std::string folded = text::fold(name);
  if (before_noun(folded, "subsector")) return only_subsector(sectors, name);
  SectorParts parts = whole_sectors_named(sectors, folded);
  if (const auto stem = before_noun(folded, "sector")) {
    const SectorParts by_stem = whole_sectors_named(sectors, *stem);
    return only_part(sectors, by_stem.empty() ? parts : by_stem, name, "sector", *stem);
  }
  const SectorParts subsectors = subsectors_named(sectors, folded);
  parts.insert(parts.end(), subsectors.begin(), subsectors.end());
  return only_part(sectors, parts, name, "sector or subsector", folded);
}

std::string distinct_name(std::span<const Sector> sectors, SectorPart part) {
  const std::string sector_name = distinct_sector_name(sectors, part.sector);
  if (!part.subsector) return sector_name + " sector";
  const auto sector = std::ranges::find(sectors, part.sector, &Sector::position);
  assert(sector != sectors.end());
  const std::string& name = sector->subsector_names[*part.subsector];
  if (!name.empty() && subsectors_named(sectors, text::fold(name)) == SectorParts{part}) {
    return name + " subsector";
  }
  return fmt::format("{} {} subsector", sector_name, static_cast<char>('A' + *part.subsector));
}

}  // namespace starlane
