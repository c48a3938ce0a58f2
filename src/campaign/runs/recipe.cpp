#include "campaign/runs/recipe.hpp"

#include <fmt/core.h>

#include <set>
#include <utility>

#include "base/remedy.hpp"
#include "campaign/runs/rules_text.hpp"
#include "galaxy/world_names.hpp"
#include "store/tables/galaxy_rows.hpp"

namespace starlane::campaign {
namespace {

std::vector<WorldId> worlds_to_close(const Galaxy& galaxy, const std::vector<std::string>& names,
                                     const std::vector<WorldId>& already = {}) {
  const WorldNames directory(galaxy);
  std::set<WorldId> worlds(already.begin(), already.end());
  for (const std::string& name : names) worlds.insert(directory.find(name));
  return {worlds.begin(), worlds.end()};
}

Recipe varied(const Campaign& campaign, Recipe recipe, const Variation& variation) {
  recipe.plan.rules = rules_text(campaign.settings);
  recipe.plan.closed = worlds_to_close(recipe.galaxy, variation.close, recipe.plan.closed);
  recipe.plan.label = variation.label.value_or("");
  return recipe;
}

}  // namespace

Recipe recipe_for(const Campaign& campaign, Galaxy galaxy, const Variation& variation) {
  return varied(campaign, {std::move(galaxy)}, variation);
}

void take_over_rules(Campaign& campaign, RunId base) {
  const store::RunInfo run = store::read_database(
      campaign.database,
      [&](store::Connection& database) { return store::finished_run(database, base); });
  campaign.settings.merge_text(run.plan.rules, fmt::format("the rules of run {}", base.value));
}

Recipe recipe_varying(const Campaign& campaign, RunId base, const Variation& variation,
                      Observer& observer) {
  const store::StoredRun run = open_run(campaign, base);
  Recipe recipe = varied(campaign, {run.galaxy(), run.info().plan}, variation);
  for (const RuleChange& rule : changed_rules(run.info().plan.rules, recipe.plan.rules)) {
    observer.note(rule.text());
  }
  return recipe;
}

Recipe resumed_recipe(const Campaign& campaign, store::Connection& connection,
                      const store::RunInfo& run, const Resumption& resumption) {
  const auto refuse = [&](const std::string& why) {
    throw RemediableError(ErrorKind::usage,
                          fmt::format("cannot resume run {}: {}", run.id.value, why),
                          {Remedy::Action::resume_run, run.id.value});
  };
  const auto& [id, restated, variation] = resumption;
  Recipe recipe{store::read_galaxy(connection, run.galaxy), run.plan};
  if (restated && !store::is_stored_galaxy(connection, run.galaxy, *restated))
    refuse("the galaxy has changed");
  if (restated || campaign.settings.is_set_below("trade")) {
    for (const RuleChange& rule : changed_rules(run.plan.rules, rules_text(campaign.settings))) {
      refuse("the rules have changed: " + rule.text());
    }
  }
  if ((restated || !variation.close.empty()) &&
      worlds_to_close(recipe.galaxy, variation.close) != run.plan.closed) {
    refuse("the worlds to close have changed");
  }
  return recipe;
}

}  // namespace starlane::campaign
