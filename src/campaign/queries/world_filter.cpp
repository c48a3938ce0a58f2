#include "campaign/queries/world_filter.hpp"

#include <algorithm>

#include "galaxy/allegiances.hpp"
#include "galaxy/world_names.hpp"

namespace starlane::campaign {
namespace {

std::set<std::string> codes_meant(const Campaign& campaign, const Run& run,
                                  const std::vector<std::string>& names, Observer& observer) {
  if (names.empty()) return {};
  const PolityLore lore = lore_of(campaign, rules_of(run.info()));
  const Allegiances allegiances(run.galaxy(), lore);
  std::set<std::string> codes;
  for (const std::string& name : names) {
    Allegiances::Meaning meaning = allegiances.find(name);
    if (!meaning.inference.empty()) observer.note(meaning.inference);
    codes.merge(meaning.codes);
  }
  return codes;
}

}  // namespace

IdVector<WorldId, bool> worlds_passing(const Campaign& campaign, const Run& run,
                                       const WorldFilter& filter, Observer& observer) {
  const Galaxy& galaxy = run.galaxy();
  const auto sectors = find_sectors(galaxy.sectors(), filter.sectors);
  const auto subsectors = find_subsectors(galaxy, filter.subsectors, filter.sectors);
  const auto codes = codes_meant(campaign, run, filter.allegiances, observer);
  IdVector<WorldId, bool> passing;
  for (const World& world : galaxy.worlds()) {
    const SectorPosition sector = sector_position(world.hex);
    passing.push_back((sectors.empty() || sectors.contains(sector)) &&
                      (subsectors.empty() || subsectors.contains(subsector_position(world.hex))) &&
                      (codes.empty() || codes.contains(world.allegiance)));
  }
  return passing;
}

std::set<SubsectorPosition> find_subsectors(const Galaxy& galaxy,
                                            const std::vector<std::string>& names,
                                            const std::vector<std::string>& sectors) {
  if (names.empty()) return {};
  std::vector<Sector> named;
  for (const SectorPosition position : find_sectors(galaxy.sectors(), sectors)) {
    named.push_back(*std::ranges::find(galaxy.sectors(), position, &Sector::position));
  }
  const std::vector<Sector>& all = galaxy.sectors();
  std::set<SubsectorPosition> subsectors;
  for (const std::string& name : names)
    subsectors.insert(find_subsector(sectors.empty() ? all : named, name));
  return subsectors;
}

}  // namespace starlane::campaign
