#include "campaign/runs/resumed_recipe.hpp"

#include <fmt/core.h>

#include <optional>
#include <string>

#include "base/remedy.hpp"
#include "campaign/runs/rules_text.hpp"
#include "store/tables/galaxy_rows.hpp"

namespace starlane::campaign {
namespace {

/// Why `restated` does not give the run, if it does not.
std::optional<std::string> departure_from(store::Connection& connection, const RunInfo& run,
                                          const Recipe& restated) {
  if (!store::is_stored_galaxy(connection, run.galaxy, restated.galaxy))
    return "the galaxy has changed";
  if (restated.plan.closed != run.plan.closed) return "the worlds to close have changed";
  if (restated.plan.barriers.cuts != run.plan.barriers.cuts ||
      restated.plan.barriers.embargoes != run.plan.barriers.embargoes) {
    return "the cuts or embargoes have changed";
  }
  return std::nullopt;
}

}  // namespace

Recipe resumed_recipe(const Campaign& campaign, store::Connection& connection, const RunInfo& run,
                      const Resumption& resumption) {
  const auto refuse = [&](const std::string& why) {
    throw RemediableError(ErrorKind::usage,
                          fmt::format("cannot resume run {}: {}", run.id.value, why),
                          {Remedy::Action::resume_run, run.id.value});
  };
  const auto& [id, given_galaxy, variation] = resumption;
  Recipe recipe{store::read_galaxy(connection, run.galaxy), run.plan};
  if (given_galaxy || !variation.scenarios.empty()) {
    Observer quiet;  // Its notes were heard when the run began.
    std::optional<std::string> why;
    try {
      why = departure_from(
          connection, run,
          recipe_for(campaign, given_galaxy.value_or(recipe.galaxy), variation, quiet));
    } catch (const Error&) {
      // The stored galaxy has lost the worlds that the scenario removes or renames.
      if (given_galaxy || run.plan.scenario.empty()) throw;
      why = "it keeps its own scenario, which cannot be compared with this one";
    }
    if (why) refuse(*why);
  }
  if (given_galaxy || campaign.settings.is_set_below("trade")) {
    for (const RuleChange& rule : changed_rules(run.plan.rules, rules_text(campaign.settings))) {
      refuse("the rules have changed: " + rule.text());
    }
  }
  return recipe;
}

}  // namespace starlane::campaign
