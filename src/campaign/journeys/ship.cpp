#include "campaign/journeys/ship.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "campaign/traffic/journey_danger.hpp"
#include "galaxy/allegiances.hpp"
#include "galaxy/area_names.hpp"
#include "galaxy/world_names.hpp"
#include "journey/rules/limits.hpp"
#include "journey/settings.hpp"

namespace starlane::campaign {
namespace {

/// Moves the entries of `codes` that are names of polities or families to `exact_codes`, as theirs.
void resolve_polities(const TravelGalaxy& travel, std::vector<std::string>& codes,
                      std::vector<std::string>& exact_codes, Observer& observer) {
  std::optional<Allegiances> allegiances;
  std::erase_if(codes, [&](const std::string& name) {
    observer.stop_if_cancelled();
    const auto held_by = [&](const World& world) {
      return journey::allegiance_matches(name, world.allegiance);
    };
    if (std::ranges::any_of(travel.galaxy().worlds(), held_by)) return false;
    if (!allegiances) allegiances.emplace(travel.galaxy(), travel.lore());
    const Allegiances::Meaning meaning = allegiances->meaning_of(name);
    if (meaning.codes.empty())
      observer.note(fmt::format("No world has the allegiance \"{}\".", name));
    if (!meaning.inference.empty()) observer.note(meaning.inference);
    exact_codes.insert(exact_codes.end(), meaning.codes.begin(), meaning.codes.end());
    return !meaning.codes.empty();
  });
}

void add_avoidance(const Galaxy& galaxy, const Avoidance& avoid, journey::Limits& limits) {
  const WorldNames names(galaxy);
  for (const std::string& name : avoid.worlds) limits.avoid.push_back(names.find(name));
  for (const SectorPosition sector : find_sectors(galaxy.sectors(), avoid.sectors))
    limits.avoid_sectors.push_back(sector);
  for (const std::string& name : avoid.subsectors) {
    limits.avoid_subsectors.push_back(find_subsector(galaxy.sectors(), name));
  }
  for (const auto& [name, radius] : avoid.vicinities)
    limits.avoid_vicinities.push_back({names.find_place(name), radius});
}

}  // namespace

journey::Options journey_options_for(const Campaign& campaign, const TravelGalaxy& travel,
                                     const Avoidance& avoid, Observer& observer) {
  const Galaxy& galaxy = travel.galaxy();
  journey::Options options = journey::read_options(campaign.settings);
  journey::Limits& limits = options.limits;
  resolve_polities(travel, limits.only_allegiances, limits.only_exact_allegiances, observer);
  resolve_polities(travel, limits.never_allegiances, limits.never_exact_allegiances, observer);
  add_avoidance(galaxy, avoid, limits);
  if (journey::read_avoid_closed(campaign.settings)) {
    for (const WorldId world : galaxy.worlds().ids()) {
      if (travel.is_closed(galaxy.worlds()[world].hex)) limits.closed.push_back(world);
    }
  }
  limit_danger(campaign, travel, limits);
  if (journey::read_avoid_cuts(campaign.settings)) limits.cuts = travel.cuts();
  for (const auto& [name, weight] : options.weights.sectors) {
    if (sectors_named(galaxy.sectors(), name).empty()) {
      observer.note(
          fmt::format("search.sector_weights names \"{}\", which is no sector here.", name));
    }
  }
  return options;
}

}  // namespace starlane::campaign
