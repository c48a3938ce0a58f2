#include "wiki/statistics/statistics.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <functional>
#include <map>
#include <string_view>
#include <utility>

#include "base/parallel.hpp"
#include "campaign/queries/areas.hpp"
#include "campaign/runs/access.hpp"
#include "galaxy/allegiances.hpp"
#include "galaxy/glossary.hpp"
#include "market/rules/prices.hpp"
#include "market/settings.hpp"
#include "starlane/hex/subsector.hpp"
#include "text/fold.hpp"
#include "trade/settings/figures.hpp"

namespace starlane::wiki {
namespace {

using campaign::AreaId;

AllWorldFacts facts_of_worlds(const campaign::Campaign& campaign, const Galaxy& galaxy,
                              const trade::Results& results, const Options& options) {
  constexpr std::size_t worlds_a_chunk = 512;
  const trade::FigureRules rules = trade::read_figure_rules(campaign.settings);
  const market::Rules cargo = market::read_cargo_rules(campaign.settings);
  AllWorldFacts all(galaxy.worlds().size());
  const auto fill = [&](WorldId id) {
    const World& line = galaxy.worlds()[id];
    WorldFacts& world = all[id] = {.line = &line,
                                   .profile = profile_of(line),
                                   .figures = campaign::figures_of(galaxy, results, id, rules),
                                   .stars = stars_in(line.stars),
                                   .trade_codes = trade_codes_of(line),
                                   .bases = spell_bases(line),
                                   .cargo_cost = market::market_of(cargo, line).cost.value};
    world.has_colonial_army = world.profile.tech_level >= options.colonial_army_tech_level;
    for (const std::string_view remark : remarks_in(line.remarks)) {
      if (const auto natives = natives_in(remark)) world.natives.push_back(*natives);
      if (const auto share = sophont_share_in(remark)) world.sophonts.push_back(*share);
    }
  };
  parallel_for_chunks(all.size(), worlds_a_chunk, campaign.threads,
                      [&](std::size_t begin, std::size_t end) {
                        for (std::size_t id = begin; id < end; ++id) fill(WorldId{id});
                      });
  return all;
}

/// Gives `whole` its sectors and their subsectors, and each of them its worlds.
void divide_into_parts(Region& whole, const Galaxy& galaxy) {
  std::map<SectorPosition, Region*> region_at;
  whole.parts.reserve(
      galaxy.sectors().size());  // Children point to their parents, so none may move.
  for (const SectorId id : sectors_by_name(galaxy)) {
    const Sector& filed = galaxy.sectors()[id];
    Region& region = whole.parts.emplace_back(Region{.kind = Region::Kind::sector,
                                                     .name = filed.name,
                                                     .code = filed.abbreviation,
                                                     .parent = &whole,
                                                     .position = filed.position});
    region_at[filed.position] = &region;
    for (char letter = 'A'; const std::string& name : filed.subsector_names) {
      region.parts.push_back({.kind = Region::Kind::subsector,
                              .name = name,
                              .code = std::string(1, letter++),
                              .parent = &region,
                              .position = filed.position});
    }
  }
  for (const WorldId id : galaxy.worlds().ids()) {
    const auto [position, index] = subsector_position(galaxy.worlds()[id].hex);
    Region& region = *region_at.at(position);
    whole.worlds.push_back(id);
    region.worlds.push_back(id);
    region.parts[index].worlds.push_back(id);
  }
}

/// Sorts a region's worlds by their family of allegiances.
class PolityFinder {
 public:
  PolityFinder(const campaign::Campaign& campaign, const campaign::Run& run)
      : galaxy_(run.galaxy()),
        rules_(campaign::rules_of(run.info())),
        lore_(campaign::lore_of(campaign, rules_)),
        allegiances_(galaxy_, lore_) {}

  void divide(Region& region) {
    std::map<std::string_view, Region> polities;
    for (const WorldId id : region.worlds) {
      const World& world = galaxy_.worlds()[id];
      const std::string& family = allegiances_.family_of(world.allegiance);
      Region& polity = polities[family];
      if (polity.name.empty()) polity.name = name_of(world, family);
      polity.worlds.push_back(id);
    }
    for (auto& [family, polity] : polities) {
      polity.kind = Region::Kind::polity;
      polity.code = family;
      polity.parent = &region;
      polity.unaligned = std::ranges::count(rules_.allies.unaligned, polity.code) > 0 ||
                         names_no_polity(polity.name);
      region.polities.push_back(std::move(polity));
    }
    std::ranges::stable_sort(region.polities, std::greater{},
                             [](const Region& polity) { return polity.worlds.size(); });
  }

 private:
  /// A short code means different things in different sectors.
  const std::string& name_of(const World& world, const std::string& family) {
    const auto [entry, is_new] = names_.try_emplace({sector_position(world.hex), world.allegiance});
    if (is_new) entry->second = campaign::side_name(galaxy_, world, family, lore_);
    return entry->second;
  }

  const Galaxy& galaxy_;
  trade::Rules rules_;
  PolityLore lore_;
  Allegiances allegiances_;
  std::map<std::pair<SectorPosition, std::string_view>, std::string> names_;
};

/// Finds the polities of `region` and of all its parts, and lists them all.
void find_polities(Region& region, PolityFinder& finder, std::vector<Region*>& all) {
  finder.divide(region);
  all.push_back(&region);
  for (Region& polity : region.polities) all.push_back(&polity);
  for (Region& part : region.parts) find_polities(part, finder, all);
}

void add_trade(Region& whole, const campaign::Campaign& campaign, campaign::Run& run,
               campaign::Observer& observer) {
  std::array<IdVector<WorldId, AreaId>, 3> divisions;
  auto& [by_sector, by_subsector, by_polity] = divisions;
  for (auto& division : divisions) division.resize(whole.worlds.size());
  IdVector<AreaId, Region*> areas;
  const auto add_area = [&](Region& region, IdVector<WorldId, AreaId>& division) {
    for (const WorldId world : region.worlds) division[world] = AreaId{areas.size()};
    areas.push_back(&region);
  };
  for (Region& sector : whole.parts) {
    add_area(sector, by_sector);
    for (Region& subsector : sector.parts) add_area(subsector, by_subsector);
  }
  for (Region& polity : whole.polities) add_area(polity, by_polity);
  const auto trade = campaign::trade_by_division(campaign, run, divisions, areas.size(), observer);
  for (const AreaId id : areas.ids()) areas[id]->trade = trade[id];
}

}  // namespace

Statistics::Statistics(const campaign::Campaign& campaign, campaign::Run& run,
                       campaign::Observer& observer)
    : options_(read_options(campaign.settings)) {
  const campaign::Run::Query query(run, observer);
  const trade::Results results = run.results();
  worlds_ = facts_of_worlds(campaign, run.galaxy(), results, options_);
  observer.stop_if_cancelled();

  divide_into_parts(galaxy_, run.galaxy());
  subsector_of_.resize(worlds_.size());
  for (const Region& sector : galaxy_.parts) {
    for (const Region& subsector : sector.parts) {
      for (const WorldId world : subsector.worlds) subsector_of_[world] = &subsector;
    }
  }
  PolityFinder finder(campaign, run);
  std::vector<Region*> all;
  find_polities(galaxy_, finder, all);
  regions_ = std::ssize(all);
  parallel_for(1 + all.size(), campaign.threads, [&](std::size_t job) {
    if (job == 0) {
      profiles_ = profile_tables(worlds_);
    } else {
      all[job - 1]->census = census_of(all[job - 1]->worlds, worlds_);
    }
  });

  galaxy_.trade = campaign::AreaTrade{.internal = results.totals.traffic};
  add_trade(galaxy_, campaign, run, observer);
}

std::vector<SectorId> sectors_by_name(const Galaxy& galaxy) {
  std::vector<SectorId> order;
  IdVector<SectorId, std::string> folded;
  for (const SectorId id : galaxy.sectors().ids()) {
    order.push_back(id);
    folded.push_back(text::fold(galaxy.sectors()[id].name));
  }
  std::ranges::stable_sort(order, {},
                           [&](SectorId id) -> const std::string& { return folded[id]; });
  return order;
}

}  // namespace starlane::wiki
