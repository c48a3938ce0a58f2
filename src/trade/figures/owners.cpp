#include "trade/figures/owners.hpp"

#include <algorithm>
#include <array>
#include <cassert>
#include <string_view>
#include <tuple>
#include <utility>

#include "galaxy/remarks.hpp"
#include "galaxy/world_names.hpp"

namespace starlane::trade {
namespace {

constexpr std::string_view owner_prefix = "O:";
constexpr std::size_t hex_digits = 4;

constexpr auto reasons_for_rule = std::to_array<std::pair<std::string_view, std::string_view>>(
    {{"Mr", "military rule"}, {"Re", "reserve"}, {"Px", "prison"}});

void read_ownership_remarks(const World& world, Ownership& ownership) {
  for_each_remark(world.remarks, [&](std::string_view word) {
    // "O:" and "O:XXXX" stand for an owner that is yet to be chosen.
    const bool names_owner = same_code(word.substr(0, owner_prefix.size()), owner_prefix) &&
                             word.find_first_not_of("X?", owner_prefix.size()) != word.npos;
    if (names_owner && ownership.remark.empty()) ownership.remark = word;
    // Military rule may say whose it is, as in "Mr(HoPA)".
    for (const auto& [code, reason] : reasons_for_rule) {
      if (same_code(word.substr(0, word.find('(')), code)) ownership.reason = reason;
    }
  });
}

/// The hex of a sector in which `text` ends.
std::optional<LocalHex> hex_at_end(std::string_view text) {
  if (text.size() < hex_digits) return std::nullopt;
  int number = 0;
  for (const char digit : text.substr(text.size() - hex_digits)) {
    if (digit < '0' || digit > '9') return std::nullopt;
    number = (10 * number) + (digit - '0');
  }
  const LocalHex hex{number / 100, number % 100};
  return sector_position(to_hex({}, hex)) == SectorPosition{} ? std::optional(hex) : std::nullopt;
}

/// Abbreviations are not unique, and a file may lack its own; the first letters then stand in.
std::vector<const Sector*> sectors_abbreviated(const Galaxy& galaxy, std::string_view name) {
  std::vector<const Sector*> sectors = sectors_named(galaxy.sectors(), name);
  for (const Sector& sector : galaxy.sectors()) {
    if (sector.abbreviation.empty() && same_code(sector.name.substr(0, 4), name)) {
      sectors.push_back(&sector);
    }
  }
  return sectors;
}

}  // namespace

bool is_ruled_from_elsewhere(const World& world, const FigureRules::Owners& rules) {
  return profile_of(world).government == rules.government;
}

OwnerFinder::OwnerFinder(const Galaxy& galaxy, const IdVector<WorldId, WorldTrade>& trade,
                         const PolityLore& lore, const FigureRules::Owners& rules, Parsecs max_jump)
    : galaxy_(galaxy),
      trade_(trade),
      rules_(rules),
      max_jump_(max_jump),
      allegiances_(galaxy, lore),
      index_(galaxy.worlds().ids(), [&](WorldId world) { return galaxy.worlds()[world].hex; }) {
  assert(trade.size() == galaxy.worlds().size());
}

Ownership OwnerFinder::ownership_of(WorldId world) const {
  assert(is_ruled_from_elsewhere(galaxy_.worlds()[world], rules_));
  Ownership ownership{.world = world, .candidates = candidates_for(world)};
  read_ownership_remarks(galaxy_.worlds()[world], ownership);
  if (!ownership.remark.empty()) follow_claim(ownership);
  if (ownership.owner) ownership.faults = faults_of(*ownership.owner, world);
  return ownership;
}

void OwnerFinder::follow_claim(Ownership& ownership) const {
  using Claim = Ownership::Claim;
  const Hex home = galaxy_.worlds()[ownership.world].hex;
  std::string_view place = std::string_view(ownership.remark).substr(owner_prefix.size());
  const std::optional<LocalHex> local = hex_at_end(place);
  if (!local) {
    ownership.claim = Claim::unreadable;
    return;
  }
  place.remove_suffix(hex_digits);
  if (place.ends_with('-') || place.ends_with(':')) place.remove_suffix(1);
  const std::vector<const Sector*> sectors =
      place.empty() ? std::vector{&galaxy_.sector_of(home)} : sectors_abbreviated(galaxy_, place);
  if (sectors.empty()) {
    ownership.claim = Claim::unknown_sector;
    return;
  }
  const Sector* nearest = std::ranges::min(sectors, {}, [&](const Sector* sector) {
    return distance(home, to_hex(sector->position, *local));
  });
  ownership.owner = galaxy_.world_at(to_hex(nearest->position, *local));
  ownership.claim = ownership.owner ? Claim::world : Claim::empty_hex;
}

std::vector<OwnerFault> OwnerFinder::faults_of(WorldId owner, WorldId owned) const {
  const World& ruler = galaxy_.worlds()[owner];
  const World& ruled = galaxy_.worlds()[owned];
  const Profile profile = profile_of(ruler);
  std::vector<OwnerFault> faults;
  if (distance(ruler.hex, ruled.hex) > max_jump_) faults.push_back(OwnerFault::distance);
  if (is_ruled_from_elsewhere(ruler, rules_)) faults.push_back(OwnerFault::ruled_itself);
  if (allegiances_.family_of(ruler.allegiance) != allegiances_.family_of(ruled.allegiance)) {
    faults.push_back(OwnerFault::allegiance);
  }
  if (rules_.starports.find(profile.starport) == std::string::npos) {
    faults.push_back(OwnerFault::starport);
  }
  if (profile.tech_level < rules_.min_tech_level) faults.push_back(OwnerFault::tech_level);
  if (profile.population < rules_.min_population) faults.push_back(OwnerFault::population);
  return faults;
}

std::vector<WorldId> OwnerFinder::candidates_for(WorldId owned) const {
  const Hex home = galaxy_.worlds()[owned].hex;
  std::vector<WorldId> candidates;
  index_.find_within(home, max_jump_, candidates);
  std::erase_if(candidates, [&](WorldId world) { return !faults_of(world, owned).empty(); });
  std::ranges::sort(candidates, {}, [&](WorldId id) {
    const World& world = galaxy_.worlds()[id];
    return std::tuple(distance(home, world.hex).value - trade_[id].importance,
                      -profile_of(world).population, id);
  });
  candidates.resize(std::min<std::size_t>(candidates.size(), rules_.candidates));
  return candidates;
}

}  // namespace starlane::trade
