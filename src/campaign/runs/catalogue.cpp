#include "campaign/runs/catalogue.hpp"

#include <utility>

#include "store/sqlite/database.hpp"
#include "store/tables/galaxy_rows.hpp"

namespace starlane::campaign {
namespace {

RunState state_of(const Campaign& campaign, const store::RunInfo& run) {
  if (run.finished) return RunState::finished;
  return store::WriterLock::is_being_written(campaign.database, run.id) ? RunState::running
                                                                        : RunState::interrupted;
}

}  // namespace

std::vector<RunEntry> list_runs(const Campaign& campaign) {
  const std::string default_rules = rules_text({});
  return store::read_database(campaign.database, [&](store::Connection& database) {
    std::vector<RunEntry> entries;
    for (const store::RunInfo& run : store::list_runs(database)) {
      RunEntry entry{.info = run,
                     .state = state_of(campaign, run),
                     .sectors = store::read_sector_names(database, run.galaxy),
                     .rules = changed_rules(default_rules, run.plan.rules)};
      for (const WorldId world : run.plan.closed) {
        entry.closed.push_back(store::read_world_name(database, run.galaxy, world));
      }
      entries.push_back(std::move(entry));
    }
    return entries;
  });
}

store::RunInfo find_run(const Campaign& campaign, std::optional<RunId> id) {
  return store::read_database(campaign.database, [&](store::Connection& database) {
    return id ? store::find_run(database, *id) : store::finished_run(database, {});
  });
}

void label_run(const Campaign& campaign, RunId id, std::string_view label, Observer& observer) {
  store::LockedDatabase database = lock_database(campaign, store::Access::update, observer);
  store::label_run(database.connection, id, label);
}

std::int64_t delete_runs(const Campaign& campaign, const std::set<RunId>& ids, Observer& observer) {
  store::LockedDatabase database = lock_database(campaign, store::Access::update, observer);
  return store::delete_runs(database.connection, {ids.begin(), ids.end()});
}

}  // namespace starlane::campaign
