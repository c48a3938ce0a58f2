#include "campaign/runs/recipe.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <utility>

#include "campaign/runs/rules_text.hpp"
#include "campaign/runs/run_storage.hpp"
#include "formats/worlds/edit.hpp"
#include "galaxy/allegiances.hpp"
#include "galaxy/world_names.hpp"
#include "scenario/inference.hpp"
#include "scenario/resolution.hpp"
#include "scenario/stored_form.hpp"
#include "text/numbers.hpp"
#include "trade/settings/rules.hpp"

namespace starlane::campaign {
namespace {

/// Gives the worlds that `wanted` picks the trade codes that their profiles imply.
Galaxy with_derived_codes(const Galaxy& galaxy, auto wanted) {
  std::vector<World> worlds = galaxy.worlds();
  for (World& world : worlds) {
    if (wanted(world)) formats::derive_trade_codes(world);
  }
  worlds.insert(worlds.end(), galaxy.anomalies().begin(), galaxy.anomalies().end());
  return {galaxy.sectors(), std::move(worlds)};
}

/// Closes by name those of `hexes` that nothing else closes. A world stays closed when a later
/// scenario takes it out of a closed allegiance.
void keep_closed(scenario::Alterations& alterations, const std::vector<Hex>& hexes,
                 const Galaxy& galaxy, const PolityLore& lore) {
  const std::vector<WorldId> closed = scenario::closed_worlds(galaxy, alterations, lore);
  for (const Hex hex : hexes) {
    const auto world = galaxy.world_at(hex);
    if (!world || std::ranges::binary_search(closed, *world)) continue;
    alterations.close.insert(hex);
    alterations.labels.try_emplace(hex, scenario::distinct_label(galaxy, hex));
  }
}

std::vector<Hex> closed_hexes(const Galaxy& galaxy, const RunPlan& plan) {
  std::vector<Hex> hexes;
  hexes.reserve(plan.closed.size());
  for (const WorldId world : plan.closed) hexes.push_back(galaxy.worlds()[world].hex);
  return hexes;
}

void note_idle_cuts(const scenario::Resolution& resolution, Parsecs max_jump, Observer& observer) {
  for (const auto& [one, other] : resolution.alterations.cut) {
    if (distance(one, other) <= max_jump) continue;
    observer.note(fmt::format("{} and {} lie {} apart, so they have no link to cut.",
                              place_label(resolution.galaxy, one),
                              place_label(resolution.galaxy, other),
                              text::counted(distance(one, other).value, "parsec")));
  }
}

/// Returns the worlds whose profiles now imply other trade codes.
std::set<Hex> add_scenario(const Campaign& campaign, Recipe& recipe,
                           const scenario::Scenario& scenario, Observer& observer) {
  const trade::Rules rules = trade::read_rules(campaign.settings);
  const PolityLore lore = lore_of(campaign, rules);
  scenario::Alterations earlier = alterations_of(recipe.galaxy, recipe.plan);
  scenario::Resolution resolution =
      scenario::resolve(scenario, recipe.galaxy, lore, earlier, observer.cancellation());
  for (const std::string& note : resolution.notes) observer.note(note);
  note_idle_cuts(resolution, rules.max_jump, observer);

  scenario::Alterations all = stacked(std::move(earlier), resolution.alterations);
  keep_closed(all, closed_hexes(recipe.galaxy, recipe.plan), resolution.galaxy, lore);
  recipe.galaxy = std::move(resolution.galaxy);
  recipe.plan.closed = scenario::closed_worlds(recipe.galaxy, all, lore);
  recipe.plan.barriers = scenario::barriers_of(recipe.galaxy, all);
  recipe.plan.scenario = scenario::to_toml(all, recipe.galaxy.sectors());
  if (!scenario.title.empty()) recipe.plan.label = scenario.title;
  return std::move(resolution.reprofiled);
}

/// A stored run may have embargoed a province against itself. One that varies it does not.
void set_provinces_apart(const Campaign& campaign, trade::Barriers& barriers, Observer& observer) {
  if (!std::exchange(barriers.provinces_on_both_sides, false)) return;
  const PolityLore lore = lore_of(campaign, trade::read_rules(campaign.settings));
  for (const auto& [one, other] : barriers.embargoes) {
    if (const auto province = province_among(one, other, lore)) {
      observer.note(fmt::format(
          "The earlier run embargoed {} against itself too; this one does not.", *province));
    }
  }
}

/// `derives_codes` picks the worlds that `input.derive_trade_codes` applies to after the edits.
Recipe varied(const Campaign& campaign, Recipe recipe, const Variation& variation,
              const auto& derives_codes, Observer& observer) {
  recipe.plan.rules = rules_text(campaign.settings);
  recipe.plan.label.clear();
  set_provinces_apart(campaign, recipe.plan.barriers, observer);
  std::set<Hex> reprofiled;
  for (const scenario::Scenario& scenario : variation.scenarios) {
    reprofiled.merge(add_scenario(campaign, recipe, scenario, observer));
  }
  if (derives_codes_itself(campaign, variation)) {
    recipe.galaxy = with_derived_codes(recipe.galaxy, derives_codes);
  }
  if (const auto note = scenario::note_on_stale_codes(recipe.galaxy, reprofiled))
    observer.note(*note);
  recipe.plan.label = variation.label.value_or(recipe.plan.label);
  return recipe;
}

}  // namespace

bool derives_codes_itself(const Campaign& campaign, const Variation& variation) {
  return campaign.settings.flag("input.derive_trade_codes") &&
         std::ranges::any_of(variation.scenarios,
                             [](const auto& each) { return !each.edits.empty(); });
}

Recipe recipe_for(const Campaign& campaign, Galaxy galaxy, const Variation& variation,
                  Observer& observer) {
  const auto all = [](const World&) { return true; };
  return varied(campaign, {std::move(galaxy)}, variation, all, observer);
}

void take_over_rules(Campaign& campaign, RunId base) {
  const RunInfo run = store::read_database(campaign.database, [&](store::Connection& database) {
    return store::finished_run(database, base);
  });
  campaign.settings.merge_text(run.plan.rules, fmt::format("the rules of run {}", base.value));
}

Recipe recipe_varying(const Campaign& campaign, const Run& base, const Variation& variation,
                      Observer& observer) {
  const auto is_edited = [&](const World& world) {
    const auto before = base.galaxy().world_at(world.hex);
    return !before || base.galaxy().worlds()[*before] != world;
  };
  Recipe recipe =
      varied(campaign, {base.galaxy(), base.info().plan}, variation, is_edited, observer);
  recipe.base = base.storage().run_in_file();
  for (const RuleChange& rule : changed_rules(base.info().plan.rules, recipe.plan.rules)) {
    observer.note(rule.text());
  }
  return recipe;
}

scenario::Alterations alterations_of(const Galaxy& galaxy, const RunPlan& plan) {
  if (!plan.scenario.empty()) return scenario::from_toml(plan.scenario, galaxy.sectors());
  // Schema version 1 kept only the closed worlds.
  scenario::Alterations alterations;
  if (!plan.closed.empty()) keep_closed(alterations, closed_hexes(galaxy, plan), galaxy, {});
  return alterations;
}

}  // namespace starlane::campaign
