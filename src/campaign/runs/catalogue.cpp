#include "campaign/runs/catalogue.hpp"

#include <utility>

#include "campaign/runs/recipe.hpp"
#include "campaign/runs/run_storage.hpp"
#include "scenario/stored_form.hpp"
#include "store/sqlite/database.hpp"
#include "store/tables/galaxy_rows.hpp"

namespace starlane::campaign {
namespace {

RunState state_of(const Campaign& campaign, const RunInfo& run) {
  if (run.finished) return RunState::finished;
  return store::WriterLock::is_being_written(campaign.database, run.id) ? RunState::running
                                                                        : RunState::interrupted;
}

RunInfo run_or_latest(store::Connection& database, std::optional<RunId> id) {
  return id ? store::find_run(database, *id) : store::finished_run(database, {});
}

}  // namespace

std::vector<RunEntry> list_runs(const Campaign& campaign) {
  const std::string default_rules = rules_text({});
  return store::read_database(campaign.database, [&](store::Connection& database) {
    std::vector<RunEntry> entries;
    for (const RunInfo& run : store::list_runs(database)) {
      RunEntry entry{.info = run,
                     .state = state_of(campaign, run),
                     .sectors = store::read_sector_names(database, run.galaxy),
                     .scenario = scenario::parse_scenario(run.plan.scenario, run_title(run)),
                     .rules = changed_rules(default_rules, run.plan.rules)};
      for (const WorldId world : run.plan.closed) {
        entry.closed.push_back(store::read_world_name(database, run.galaxy, world));
      }
      entries.push_back(std::move(entry));
    }
    return entries;
  });
}

RunInfo find_run(const Campaign& campaign, std::optional<RunId> id) {
  return store::read_database(
      campaign.database, [&](store::Connection& database) { return run_or_latest(database, id); });
}

std::string scenario_of(const Campaign& campaign, std::optional<RunId> id) {
  return store::read_database(campaign.database, [&](store::Connection& database) {
    const RunInfo run = run_or_latest(database, id);
    const Galaxy galaxy = store::read_galaxy(database, run.galaxy);
    return scenario::to_toml(alterations_of(galaxy, run.plan), galaxy.sectors());
  });
}

std::vector<RunId> finished_runs(const Campaign& campaign) {
  std::vector<RunId> ids;
  for (const RunInfo& run : store::read_database(campaign.database, store::list_runs)) {
    if (run.finished) ids.push_back(run.id);
  }
  return ids;
}

void label_run(const Campaign& campaign, RunId id, std::string_view label, Observer& observer) {
  store::LockedDatabase database = lock_database(campaign, store::Access::update, observer);
  store::label_run(database.connection, id, label);
}

void checkpoint(const Campaign& campaign, Observer& observer) {
  lock_database(campaign, store::Access::update, observer).connection.checkpoint();
}

std::int64_t delete_runs(const Campaign& campaign, const std::set<RunId>& ids, Observer& observer) {
  store::LockedDatabase database = lock_database(campaign, store::Access::update, observer);
  return store::delete_runs(database.connection, {ids.begin(), ids.end()});
}

}  // namespace starlane::campaign
