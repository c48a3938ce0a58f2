#include "campaign/queries/causes.hpp"

#include <algorithm>
#include <iterator>
#include <set>

#include "campaign/runs/access.hpp"
#include "galaxy/allegiances.hpp"

namespace starlane::campaign {
namespace {

std::vector<std::pair<std::string, std::string>> fields_of(const World& world) {
  const auto digit = [&](std::size_t place) {
    return world.uwp.substr(std::min(place, world.uwp.size()), 1);
  };
  const Extensions& extensions = world.extensions;
  return {{"name", world.name},
          {"starport", digit(0)},
          {"size", digit(1)},
          {"atmosphere", digit(2)},
          {"hydrographics", digit(3)},
          {"population", digit(4)},
          {"government", digit(5)},
          {"law", digit(6)},
          {"tech_level", digit(8)},
          {"bases", world.bases},
          {"remarks", world.remarks},
          {"zone", {world.zone}},
          {"pbg", world.pbg},
          {"allegiance", world.allegiance},
          {"stars", world.stars},
          {"ix", extensions.importance.str()},
          {"ex", extensions.economic.str()},
          {"cx", extensions.cultural.str()},
          {"nobility", extensions.nobility.str()},
          {"worlds", extensions.worlds ? std::to_string(*extensions.worlds) : ""},
          {"anomaly", world.anomaly ? "yes" : "no"},
          {"deep_space_station", world.deep_space_station ? "yes" : "no"}};
}

std::set<Causes::Cut> cuts_of(const Run& run, const Gazetteer& united) {
  const auto id_of = [&](WorldId own) {
    return WorldId{std::ranges::lower_bound(united.hexes, run.gazetteer().hexes[own]) -
                   united.hexes.begin()};
  };
  std::set<Causes::Cut> cuts;
  for (const auto& [a, b] : run.info().plan.barriers.cuts) cuts.emplace(id_of(a), id_of(b));
  return cuts;
}

std::set<Causes::Embargo> embargoes_of(const Run& run) {
  const trade::Barriers& barriers = run.info().plan.barriers;
  std::set<Causes::Embargo> embargoes(barriers.embargoes.begin(), barriers.embargoes.end());
  if (!barriers.provinces_on_both_sides) return embargoes;
  const PolityLore lore{.families = rules_of(run.info()).allies.families};
  for (const auto& [one, other] : barriers.embargoes) {
    if (const auto province = province_among(one, other, lore))
      embargoes.emplace(*province, *province);
  }
  return embargoes;
}

template <class Item>
std::vector<Item> only_in(const std::set<Item>& one, const std::set<Item>& other) {
  std::vector<Item> items;
  std::ranges::set_difference(one, other, std::back_inserter(items));
  return items;
}

std::vector<FieldChange> changed_fields(const World& before, const World& after) {
  const auto were = fields_of(before);
  const auto are = fields_of(after);
  std::vector<FieldChange> changes;
  for (std::size_t at = 0; at < were.size(); ++at) {
    if (were[at] != are[at]) changes.push_back({were[at].first, were[at].second, are[at].second});
  }
  return changes;
}

}  // namespace

Causes causes_of(const Run& before, const Run& after, const Comparison& comparison) {
  const auto old_cuts = cuts_of(before, comparison.gazetteer);
  const auto new_cuts = cuts_of(after, comparison.gazetteer);
  Causes causes{.cut = only_in(new_cuts, old_cuts),
                .rejoined = only_in(old_cuts, new_cuts),
                .embargoed = only_in(embargoes_of(after), embargoes_of(before)),
                .lifted = only_in(embargoes_of(before), embargoes_of(after)),
                .rules = changed_rules(before.info().plan.rules, after.info().plan.rules)};
  std::erase_if(causes.rejoined, [&](Causes::Cut ends) {
    return !comparison.worlds[ends.first].exists.after ||
           !comparison.worlds[ends.second].exists.after;
  });
  for (const WorldId id : comparison.worlds.ids()) {
    const WorldChange& world = comparison.worlds[id];
    if (!world.exists.before) {
      causes.added.push_back(id);
    } else if (!world.exists.after) {
      causes.removed.push_back(id);
    } else if (world.before.closed != world.after.closed) {
      (world.after.closed ? causes.closed : causes.opened).push_back(id);
    }
  }
  for (const auto& [id, versions] : comparison.edits) {
    causes.edited[id] = changed_fields(versions.before, versions.after);
  }
  return causes;
}

}  // namespace starlane::campaign
