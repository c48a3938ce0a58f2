#include "store/tables/runs.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cassert>
#include <functional>
#include <ranges>
#include <utility>

#include "base/remedy.hpp"
#include "store/encoding/plan_json.hpp"
#include "store/tables/galaxy_rows.hpp"
#include "store/tables/secret_rows.hpp"
#include "store/tables/span_rows.hpp"

namespace starlane::store {
namespace {

/// `row` has the columns that `list_runs` selects.
RunPlan plan_in(const Statement& row, const Connection& connection) {
  const auto worlds = static_cast<std::size_t>(row.integer(8));
  auto closed = read_closed(row.text(3), worlds);
  auto barriers = read_barriers(row.text(20), worlds);
  if (!closed || !barriers) connection.fail_as_damaged();
  return {.rules = std::string(row.text(2)),
          .closed = std::move(*closed),
          .label = std::string(row.text(4)),
          .scenario = std::string(row.text(19)),
          .barriers = std::move(*barriers),
          .is_private = row.integer(22) != 0};
}

std::optional<RunInfo> latest_run(Connection& connection, bool finished) {
  for (const std::vector<RunInfo> runs = list_runs(connection);
       const RunInfo& run : std::views::reverse(runs)) {
    if (run.finished == finished) return run;
  }
  return std::nullopt;
}

template <class Owner>
void delete_rows(Connection& connection, std::string_view table, Id<Owner> owner) {
  Statement(connection, fmt::format("DELETE FROM {} WHERE key BETWEEN ? AND ?", table))
      .run(row_key(owner), last_row_key(owner));
}

void delete_run(Connection& connection, const RunInfo& run) {
  const std::vector<RunId> owners = owners_of_rows(connection, run.id);
  for (const char* table : tables_of_a_run) delete_rows(connection, table, run.id);
  Statement(connection, "DELETE FROM world_shifts WHERE run = ?").run(run.id);
  Statement(connection, "DELETE FROM runs WHERE id = ?").run(run.id);
  for (const RunId owner : owners) {
    const bool exists = Statement(connection, "SELECT 1 FROM runs WHERE id = ?").with(owner).step();
    if (!exists) delete_unshared_rows(connection, owner);
  }
  if (Statement(connection, "SELECT 1 FROM runs WHERE galaxy = ?").with(run.galaxy).step()) return;
  for (const char* table : tables_of_a_galaxy) delete_rows(connection, table, run.galaxy);
  Statement(connection, "DELETE FROM galaxies WHERE id = ?").run(run.galaxy);
  connection.execute("DELETE FROM preparations");
}

}  // namespace

std::vector<RunInfo> list_runs(Connection& connection) {
  Statement row(connection,
                "SELECT runs.id, galaxy, rules, closed, label, started, finished IS NOT NULL, "
                "  pairs_done, worlds, links, pairs, unreachable, too_long, jumps, cost, "
                "  routes, credits, passengers, tons, scenario, barriers, abridged, "
                "  runs.id IN private_runs, "
                "  runs.id - (SELECT count(*) FROM private_runs WHERE run < runs.id) "
                "FROM runs LEFT JOIN galaxies ON galaxies.id = galaxy ORDER BY runs.id");
  std::vector<RunInfo> runs;
  while (row.step()) {
    if (row.is_null(8)) connection.fail_as_damaged();  // Its galaxy is gone.
    runs.push_back({
        .id = RunId{row.integer(0)},
        .galaxy = GalaxyId{row.integer(1)},
        .plan = plan_in(row, connection),
        .started = std::string(row.text(5)),
        .finished = row.integer(6) != 0,
        .pairs_done = row.integer(7),
        .totals = {.worlds = row.integer(8),
                   .links = row.integer(9),
                   .pairs = row.integer(10),
                   .unreachable = row.integer(11),
                   .too_long = row.integer(12),
                   .jumps = row.integer(13),
                   .cost = Cost{row.integer(14)},
                   .traffic = {row.integer(15), row.integer(16), row.integer(17), row.integer(18)}},
        .abridged = row.integer(21) != 0,
        .players_id = row.integer(22) != 0 ? std::nullopt : std::optional(RunId{row.integer(23)}),
    });
  }
  return runs;
}

RunInfo find_run(Connection& connection, RunId id) {
  const std::vector<RunInfo> runs = list_runs(connection);
  const auto run = std::ranges::find(runs, id, &RunInfo::id);
  if (run == runs.end()) {
    throw RemediableError(ErrorKind::not_found,
                          fmt::format("{} has no run {}", connection.name(), id.value),
                          {Remedy::Action::list_runs});
  }
  return *run;
}

RunInfo finished_run(Connection& connection, std::optional<RunId> id) {
  const auto run = id ? find_run(connection, *id) : latest_run(connection, true);
  if (!run) {
    throw RemediableError(
        ErrorKind::not_found, connection.name() + " has no finished run",
        {latest_run(connection, false) ? Remedy::Action::resume_run : Remedy::Action::compute_run});
  }
  if (!run->finished) {
    throw RemediableError(ErrorKind::not_found,
                          fmt::format("run {} is not finished", run->id.value),
                          {Remedy::Action::resume_run, run->id.value});
  }
  return *run;
}

RunInfo unfinished_run(Connection& connection, std::optional<RunId> id) {
  const auto run = id ? find_run(connection, *id) : latest_run(connection, false);
  if (!run)
    throw Error(ErrorKind::not_found,
                fmt::format("{} has no unfinished run to resume", connection.name()));
  if (run->finished)
    throw Error(ErrorKind::usage, fmt::format("run {} is already finished", run->id.value));
  return *run;
}

std::optional<RunId> previous_run(Connection& connection, RunId id) {
  const GalaxyId galaxy = find_run(connection, id).galaxy;
  Statement latest(connection,
                   "SELECT max(id), galaxy FROM runs WHERE id < ? AND finished IS NOT NULL "
                   "GROUP BY galaxy ORDER BY 1 DESC");
  for (latest.with(id); latest.step();) {
    if (are_same_galaxy(connection, galaxy, GalaxyId{latest.integer(1)}))
      return RunId{latest.integer(0)};
  }
  return std::nullopt;
}

GalaxyId add_galaxy_without_rows(Connection& connection, std::int64_t worlds) {
  Statement(connection, "INSERT INTO galaxies (fingerprint, worlds, abridged) VALUES (0, ?, 0)")
      .run(worlds);
  return GalaxyId{connection.integer("SELECT last_insert_rowid()")};
}

RunId add_run(Connection& connection, GalaxyId galaxy, const RunPlan& plan) {
  assert(std::ranges::adjacent_find(plan.closed, std::greater_equal{}) == plan.closed.end());
  Statement(connection,
            "INSERT INTO runs (label, galaxy, rules, closed, scenario, barriers) "
            "VALUES (?, ?, ?, ?, nullif(?, ''), ?)")
      .run(plan.label, galaxy, plan.rules, closed_as_json(plan.closed), plan.scenario,
           barriers_as_json(plan.barriers));
  const RunId id{connection.integer("SELECT last_insert_rowid()")};
  if (plan.is_private) write_privacy(connection, id, true);
  return id;
}

void record_progress(Connection& connection, RunId id, std::int64_t pairs_done,
                     std::int64_t routes) {
  Statement(connection, "UPDATE runs SET pairs_done = ?, routes = ? WHERE id = ?")
      .run(pairs_done, routes, id);
}

void mark_finished(Connection& connection, RunId id, const trade::Totals& totals) {
  Statement(connection,
            "UPDATE runs SET finished = datetime(), links = ?, pairs = ?, unreachable = ?, "
            "  too_long = ?, jumps = ?, cost = ?, credits = ?, passengers = ?, tons = ? "
            "WHERE id = ?")
      .run(totals.links, totals.pairs, totals.unreachable, totals.too_long, totals.jumps,
           totals.cost, totals.traffic.credits, totals.traffic.passengers, totals.traffic.tons, id);
}

void label_run(Connection& connection, RunId id, std::string_view label) {
  Statement(connection, "UPDATE runs SET label = ? WHERE id = ?")
      .run(label, find_run(connection, id).id);
}

std::int64_t delete_runs(Connection& connection, const std::vector<RunId>& ids) {
  const std::string size = "SELECT page_count * page_size FROM pragma_page_count, pragma_page_size";
  const std::int64_t size_before = connection.integer(size);
  Transaction transaction(connection);
  std::vector<RunInfo> runs;
  runs.reserve(ids.size());
  for (const RunId id : ids) runs.push_back(find_run(connection, id));
  for (const RunInfo& run : runs) delete_run(connection, run);
  transaction.commit();
  connection.checkpoint();  // Only that shortens the file.
  return size_before - connection.integer(size);
}

}  // namespace starlane::store
