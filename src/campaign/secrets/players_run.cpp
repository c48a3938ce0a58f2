#include "campaign/secrets/players_run.hpp"

#include <fmt/core.h>

#include <cassert>
#include <memory>
#include <ranges>
#include <utility>

#include "base/remedy.hpp"
#include "campaign/comms/networks.hpp"
#include "campaign/runs/computation.hpp"
#include "campaign/runs/run_storage.hpp"
#include "campaign/secrets/cancelling_only.hpp"
#include "campaign/secrets/secret_filter.hpp"
#include "store/tables/secret_rows.hpp"

namespace starlane::campaign {
namespace {

Run computed_for_players(const Campaign& campaign, Recipe recipe, Observer& observer) {
  Campaign alone = campaign;
  alone.settings.assign("store.reheat_run=0", "the players' run");
  std::optional<Run> run = compute_trial(alone, std::move(recipe), observer);
  if (!run) Cancellation::fail();
  return *std::move(run);
}

comms::Networks stored_networks_of(const Run& run, Observer& observer) {
  Run reader = run.another_reader();
  const Run::Query query(reader, observer);
  return reader.networks();
}

}  // namespace

const RunInfo* find_players_run(std::span<const RunInfo> runs, std::optional<RunId> number) {
  for (const RunInfo& run : runs | std::views::reverse) {
    if (run.finished && run.players_id && (!number || run.players_id == number)) return &run;
  }
  return nullptr;
}

Run as_players_see(const Campaign& campaign, const Run& run, const SecretWorlds& secrets,
                   Observer& observer) {
  const RunInfo& referees = run.info();
  assert(referees.players_id && !referees.plan.is_private);
  CancellingOnly silent(observer);
  std::optional<Recipe> recipe;
  if (!secrets.empty()) {
    recipe = SecretFilter(run.galaxy(), secrets, lore_of(campaign, rules_of(referees)))
                 .players_recipe(referees.plan);
    recipe->base = run.storage().run_in_file();
    if (recipe->galaxy == run.galaxy() && recipe->plan == referees.plan) recipe.reset();
  }
  const bool differs = recipe.has_value();
  Run seen =
      recipe ? computed_for_players(campaign, *std::move(recipe), silent) : run.another_reader();

  const auto alias = std::make_shared<RunAlias>(
      RunAlias{.info = seen.info(), .original = run.another_reader(), .secrets = secrets});
  alias->info.id = referees.players_id.value_or(referees.id);
  alias->info.players_id = alias->info.id;
  alias->info.started = referees.started;
  alias->info.abridged = referees.abridged;
  if (differs) {
    alias->networks = design_again(campaign, seen, stored_networks_of(run, silent), silent);
  }
  seen.storage().alias = alias;
  return seen;
}

Run open_players_run(const Campaign& campaign, std::optional<RunId> number, Observer& observer) {
  const auto [runs, secrets] = store::read_database(campaign.database, [](auto& database) {
    return std::pair(store::list_runs(database), store::read_secrets(database));
  });
  const RunInfo* const found = find_players_run(runs, number);
  if (found == nullptr) {
    throw RemediableError(ErrorKind::not_found,
                          number ? fmt::format("the players have no run {}", number->value)
                                 : "the players have no run",
                          {Remedy::Action::list_runs});
  }
  const Run referees(std::make_unique<RunStorage>(store::StoredRun(campaign.database, found->id)));
  return as_players_see(campaign, referees, secrets.worlds, observer);
}

}  // namespace starlane::campaign
