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
#include "scenario/stack.hpp"
#include "scenario/stored_form.hpp"
#include "text/numbers.hpp"
#include "trade/model/trading_worlds.hpp"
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

std::vector<Hex> hexes_closed_in(const Galaxy& galaxy, const RunPlan& plan) {
  std::vector<Hex> hexes;
  hexes.reserve(plan.closed.size());
  for (const WorldId world : plan.closed) hexes.push_back(galaxy.worlds()[world].hex);
  return hexes;
}

/// Notes the entries that the rules leave without effect.
void note_overruled(const scenario::Alterations& entries, const Galaxy& galaxy,
                    const trade::Rules& rules, Observer& observer) {
  for (const auto& [one, other] : entries.cut) {
    if (distance(one, other) <= rules.max_jump) continue;
    observer.note(fmt::format("{} and {} lie {} apart, so they have no link to cut.",
                              place_label(galaxy, one), place_label(galaxy, other),
                              text::counted(distance(one, other).value, "parsec")));
  }
  for (const Hex hex : entries.reopen) {
    const auto world = galaxy.world_at(hex);
    if (world && trade::is_closed_by(rules.closed, galaxy.worlds()[*world]))
      observer.note(fmt::format("{} stays closed, by the rules.", place_label(galaxy, hex)));
  }
}

/// Returns the worlds whose profiles now imply other trade codes.
std::set<Hex> add_changes(const Campaign& campaign, Recipe& recipe, const Variation& variation,
                          Observer& observer) {
  if (variation.events.empty() && variation.scenarios.empty()) return {};
  const trade::Rules rules = trade::read_rules(campaign.settings);
  const PolityLore lore = lore_of(campaign, rules);
  scenario::Alterations earlier = alterations_of(recipe.galaxy, recipe.plan);
  // Under other rules, a closed family may have other members.
  keep_closed(earlier, hexes_closed_in(recipe.galaxy, recipe.plan), recipe.galaxy, lore);
  scenario::Stack stack(std::move(recipe.galaxy), std::move(earlier), lore);
  std::set<Hex> reprofiled;
  const auto take_in = [&](scenario::Stack::Layer layer, const std::string& title) {
    note_overruled(layer.step.alterations, stack.galaxy(), rules, observer);
    reprofiled.merge(layer.reprofiled);
    if (!title.empty()) recipe.plan.label = title;
  };
  for (scenario::Step event : variation.events) {
    observer.stop_if_cancelled();
    // The titles of a whole war would make too long a title for its scenario.
    const std::string title = std::exchange(event.alterations.title, "");
    take_in(stack.add(event), title);
  }
  // An event's notes were given when its timeline was resolved.
  for (const scenario::Scenario& scenario : variation.scenarios) {
    scenario::Stack::Layer layer = stack.add(scenario, observer.cancellation());
    for (const std::string& note : layer.notes) observer.note(note);
    take_in(std::move(layer), scenario.title);
  }

  const scenario::Alterations& all = stack.alterations();
  recipe.plan.closed = scenario::closed_worlds(stack.galaxy(), all, lore);
  recipe.plan.barriers = scenario::barriers_of(stack.galaxy(), all);
  recipe.plan.scenario = scenario::to_toml(all, stack.galaxy().sectors());
  recipe.galaxy = std::move(stack).take_galaxy();
  return reprofiled;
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
  const std::set<Hex> reprofiled = add_changes(campaign, recipe, variation, observer);
  if (derives_codes_itself(campaign, variation)) {
    recipe.galaxy = with_derived_codes(recipe.galaxy, derives_codes);
  }
  if (const auto note = scenario::note_on_stale_codes(recipe.galaxy, reprofiled))
    observer.note(*note);
  recipe.plan.label = variation.label.value_or(recipe.plan.label);
  recipe.plan.is_private = variation.is_private.value_or(recipe.plan.is_private);
  return recipe;
}

}  // namespace

bool derives_codes_itself(const Campaign& campaign, const Variation& variation) {
  const auto has_edits = [](const auto& changes) { return !changes.edits.empty(); };
  return campaign.settings.flag("input.derive_trade_codes") &&
         (std::ranges::any_of(variation.scenarios, has_edits) ||
          std::ranges::any_of(variation.events, has_edits, &scenario::Step::alterations));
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
  if (!plan.closed.empty()) keep_closed(alterations, hexes_closed_in(galaxy, plan), galaxy, {});
  return alterations;
}

}  // namespace starlane::campaign
