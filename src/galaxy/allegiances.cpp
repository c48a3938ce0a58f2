#include "galaxy/allegiances.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <ranges>
#include <vector>

#include "starlane/base/error.hpp"
#include "text/fold.hpp"
#include "text/suggest.hpp"

namespace starlane {

bool is_of_side(const std::string& code, const std::string& side, const PolityLore& lore) {
  const auto family = lore.families.find(side);
  return code == side ||
         (family != lore.families.end() && std::ranges::count(family->second, code) > 0);
}

Allegiances::Allegiances(const Galaxy& galaxy, const PolityLore& lore)
    : galaxy_(galaxy), lore_(lore) {
  for (const auto& [family, members] : lore.families) {
    for (const std::string& code : members) families_.emplace(code, family);
  }
  for (const World& world : galaxy.worlds()) {
    sides_[world.allegiance].insert(sector_position(world.hex));
    sides_[family_of(world.allegiance)].insert(sector_position(world.hex));
  }
}

const std::string& Allegiances::family_of(const std::string& code) const {
  const auto family = families_.find(code);
  return family == families_.end() ? code : family->second;
}

Allegiances::Meaning Allegiances::meaning_of(const std::string& name) const {
  Meaning meaning;
  const bool exact = sides_.contains(name);
  for (const auto& [side, sectors] : sides_) {
    if (exact ? side == name : text::fold(side) == text::fold(name)) meaning.sides.insert(side);
  }
  if (meaning.sides.empty()) meaning = meaning_as_polity(name);
  for (const std::string& code : std::views::keys(sides_)) {
    const auto has_it = [&](const std::string& side) { return is_of_side(code, side, lore_); };
    if (std::ranges::any_of(meaning.sides, has_it)) meaning.codes.insert(code);
  }
  return meaning;
}

Allegiances::Meaning Allegiances::find(const std::string& name) const {
  Meaning meaning = meaning_of(name);
  if (!meaning.sides.empty()) return meaning;
  std::vector<std::string> known;
  known.reserve(sides_.size());
  for (const auto& [side, sectors] : sides_) known.push_back(side);
  for (const auto& [polity, side] : sides_by_polity()) {
    known.insert(known.end(),
                 {without_province(polity), polity.substr(0, polity.find_first_of(" ,"))});
  }
  throw Error(ErrorKind::not_found,
              fmt::format("no world has the allegiance code or polity \"{}\"{}", name,
                          text::did_you_mean(name, known)));
}

std::multimap<std::string, std::string> Allegiances::sides_by_polity() const {
  std::multimap<std::string, std::string> sides;
  for (const auto& [side, sectors] : sides_) {
    for (const SectorPosition sector : sectors) {
      sides.emplace(polity_name(side, sector, galaxy_.sectors(), lore_), side);
    }
  }
  sides.erase("");
  return sides;
}

Allegiances::Meaning Allegiances::meaning_as_polity(const std::string& name) const {
  // A whole name beats some words of one. Words of a province do not count, or "Zhodani" would take
  // in "Client state, Zhodani Consulate".
  const std::string wanted = text::fold(name);
  std::map<std::string, std::string> whole;
  std::map<std::string, std::string> in_part;
  for (const auto& [polity, side] : sides_by_polity()) {
    const std::string state = without_province(polity);
    if (text::fold(state) == wanted) {
      whole.emplace(side, state);
    } else if (text::fold(polity) == wanted) {
      whole.emplace(side, polity);
    } else if ((' ' + text::fold(state) + ' ').find(' ' + wanted + ' ') != std::string::npos) {
      in_part.emplace(side, state);
    }
  }
  const auto& matches = whole.empty() ? in_part : whole;
  Meaning meaning;
  std::vector<std::string> described;
  for (const auto& [side, polity] : matches) {
    if (family_of(side) != side && matches.contains(family_of(side))) continue;
    meaning.sides.insert(side);
    described.push_back(fmt::format("{} ({})", polity, side));
  }
  if (!described.empty()) {
    meaning.inference = fmt::format("\"{}\" is taken for {}.", name, fmt::join(described, ", "));
  }
  return meaning;
}

}  // namespace starlane
