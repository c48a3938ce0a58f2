#include "galaxy/allegiances.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <ranges>
#include <utility>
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

std::optional<std::string> province_among(const std::string& one, const std::string& other,
                                          const PolityLore& lore) {
  if (one == other) return std::nullopt;
  if (is_of_side(one, other, lore)) return one;
  return is_of_side(other, one, lore) ? std::optional(other) : std::nullopt;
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
  const std::string folded = text::fold(name);
  const bool exact = sides_.contains(name);
  for (const auto& [side, sectors] : sides_) {
    if (exact ? side == name : text::fold(side) == folded) meaning.sides.insert(side);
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
  for (const Polity& polity : polities()) {
    known.insert(known.end(), {without_province(polity.name),
                               polity.name.substr(0, polity.name.find_first_of(" ,"))});
  }
  throw Error(ErrorKind::not_found,
              fmt::format("no world has the allegiance code or polity \"{}\"{}", name,
                          text::did_you_mean(name, known)));
}

const std::vector<Allegiances::Polity>& Allegiances::polities() const {
  if (polities_) return *polities_;
  std::set<std::pair<std::string, std::string>> named_sides;
  for (const auto& [side, sectors] : sides_) {
    for (const SectorPosition sector : sectors) {
      named_sides.emplace(polity_name(side, sector, galaxy_.sectors(), lore_), side);
    }
  }
  std::vector<Polity>& polities = polities_.emplace();
  for (const auto& [name, side] : named_sides) {
    if (name.empty()) continue;
    polities.push_back({name, side, text::fold(name), text::fold(without_province(name))});
  }
  return polities;
}

Allegiances::Meaning Allegiances::meaning_as_polity(const std::string& name) const {
  // A whole name beats some words of one. Words of a province do not count, or "Zhodani" would take
  // in "Client state, Zhodani Consulate".
  const std::string wanted = text::fold(name);
  std::map<std::string, std::string> whole;
  std::map<std::string, std::string> in_part;
  for (const auto& [polity, side, folded_name, folded_state] : polities()) {
    if (folded_state == wanted) {
      whole.emplace(side, without_province(polity));
    } else if (folded_name == wanted) {
      whole.emplace(side, polity);
    } else if ((' ' + folded_state + ' ').find(' ' + wanted + ' ') != std::string::npos) {
      in_part.emplace(side, without_province(polity));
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
