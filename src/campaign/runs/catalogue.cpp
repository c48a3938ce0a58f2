#include "campaign/runs/catalogue.hpp"

#include <utility>

#include "campaign/runs/recipe.hpp"
#include "campaign/runs/run_storage.hpp"
#include "campaign/secrets/secrets.hpp"
#include "galaxy/world_names.hpp"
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

RunEntry entry_without_names(const RunInfo& run) {
  static const std::string default_rules = rules_text({});
  return {.info = run,
          .scenario = scenario::parse_scenario(run.plan.scenario, run_title(run)),
          .rules = changed_rules(default_rules, run.plan.rules)};
}

std::vector<RunEntry> referees_entries(const Campaign& campaign) {
  return store::read_database(campaign.database, [&](store::Connection& database) {
    std::vector<RunEntry> entries;
    for (const RunInfo& run : store::list_runs(database)) {
      RunEntry& entry = entries.emplace_back(entry_without_names(run));
      entry.state = state_of(campaign, run);
      entry.sectors = store::read_sector_names(database, run.galaxy);
      for (const WorldId world : run.plan.closed) {
        entry.closed.push_back(store::read_world_name(database, run.galaxy, world));
      }
    }
    return entries;
  });
}

}  // namespace

RunEntry entry_of(const Run& run) {
  RunEntry entry = entry_without_names(run.info());
  for (const Sector& sector : run.galaxy().sectors()) entry.sectors.push_back(sector.name);
  for (const WorldId world : run.info().plan.closed) {
    const std::string& name = run.galaxy().worlds()[world].name;
    entry.closed.push_back(name.empty() ? world_label(run.galaxy(), world) : name);
  }
  return entry;
}

std::vector<RunEntry> list_runs(const Campaign& campaign, const PlayersEntry& players_entry) {
  std::vector<RunEntry> entries = referees_entries(campaign);
  if (campaign.audience == Audience::referee) return entries;
  std::erase_if(entries,
                [](const RunEntry& each) { return !each.info.finished || !each.info.players_id; });
  const bool has_secret_worlds = !read_secrets(campaign).worlds.empty();
  for (RunEntry& entry : entries) {
    if (has_secret_worlds) {
      entry = players_entry ? players_entry(entry.info)
                            : entry_of(open_run(campaign, entry.info.players_id));
    }
    entry.info.id = entry.info.players_id.value_or(entry.info.id);
  }
  return entries;
}

RunInfo find_run(const Campaign& campaign, std::optional<RunId> id) {
  if (campaign.audience == Audience::player) return open_run(campaign, id).info();
  return store::read_database(
      campaign.database, [&](store::Connection& database) { return run_or_latest(database, id); });
}

std::string scenario_of(const Campaign& campaign, std::optional<RunId> id) {
  const auto as_file = [](const Galaxy& galaxy, const RunPlan& plan) {
    return scenario::to_toml(alterations_of(galaxy, plan), galaxy.sectors());
  };
  if (campaign.audience == Audience::player) {
    const Run run = open_run(campaign, id);
    return as_file(run.galaxy(), run.info().plan);
  }
  return store::read_database(campaign.database, [&](store::Connection& database) {
    const RunInfo run = run_or_latest(database, id);
    return as_file(store::read_galaxy(database, run.galaxy), run.plan);
  });
}

std::vector<RunId> finished_runs(const Campaign& campaign) {
  std::vector<RunId> ids;
  for (const RunInfo& run : store::read_database(campaign.database, store::list_runs)) {
    const auto id = campaign.audience == Audience::player ? run.players_id : run.id;
    if (run.finished && id) ids.push_back(*id);
  }
  return ids;
}

void label_run(const Campaign& campaign, RunId id, std::string_view label, Observer& observer) {
  store::LockedDatabase database = lock_database(campaign, store::Access::update, observer);
  store::label_run(database.connection, id, label);
}

int schema_version() { return static_cast<int>(store::migration_files().size()); }

void checkpoint(const Campaign& campaign, Observer& observer) {
  lock_database(campaign, store::Access::update, observer).connection.checkpoint();
}

std::int64_t delete_runs(const Campaign& campaign, const std::set<RunId>& ids, Observer& observer) {
  store::LockedDatabase database = lock_database(campaign, store::Access::update, observer);
  return store::delete_runs(database.connection, {ids.begin(), ids.end()});
}

}  // namespace starlane::campaign
