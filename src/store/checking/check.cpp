#include "store/checking/check.hpp"

#include <fmt/core.h>

#include <cstdint>
#include <map>
#include <string_view>
#include <tuple>

#include "store/checking/audit.hpp"
#include "store/tables/galaxy_rows.hpp"
#include "store/tables/network_rows.hpp"
#include "store/tables/preparation_cache.hpp"

namespace starlane::store {
namespace {

/// What `test` gives, or false if it runs into damage.
bool passes(auto test) {
  try {
    return test();
  } catch (const Error& failure) {
    if (failure.kind() != ErrorKind::damaged) throw;
    return false;
  }
}

bool has_sound_b_trees(Connection& connection) {
  Statement verdict(connection, "PRAGMA integrity_check(1)");
  const bool sound = verdict.step() && verdict.text(0) == "ok";
  // This pragma reports a failed read as a finding, even one that a writer caused.
  if (!sound && connection.is_outdated()) throw SnapshotLost(connection.name());
  return sound;
}

/// Whether every row of `tables` belongs to one of the ids that `owners` selects.
bool has_no_orphans(Connection& connection, const auto& tables, std::string_view owners) {
  for (const char* table : tables) {
    Statement next(connection, fmt::format("SELECT key / {0}, key / {0} IN ({1}) "
                                           "FROM {2} WHERE key >= ? LIMIT 1",
                                           rows_per_owner, owners, table));
    for (std::int64_t from = 0; next.with(from).step();) {
      if (next.integer(1) == 0 || next.integer(0) < from / rows_per_owner) return false;
      from = (next.integer(0) + 1) * rows_per_owner;
    }
  }
  return true;
}

struct FileCheckup {
  std::vector<std::string> faults;
  std::vector<RunInfo> runs;
  std::map<GalaxyId, bool> is_galaxy_sound;
};

FileCheckup check_file(Connection& connection) {
  FileCheckup checkup;
  const auto expect = [&](auto test, const char* fault) {
    if (!passes(test)) checkup.faults.emplace_back(fault);
  };
  expect([&] { return has_sound_b_trees(connection); }, "pages of the file are damaged");
  expect([&] { return are_preparations_intact(connection); },
         "a preparation for journeys is damaged; it is computed again when it is needed");
  expect(
      [&] {
        return has_no_orphans(connection, tables_of_a_run, "SELECT id FROM runs") &&
               has_no_orphans(
                   connection, tables_that_runs_share,
                   fmt::format("SELECT id FROM runs UNION SELECT source / {} FROM span_rows",
                               rows_per_owner)) &&
               has_no_orphans(connection, tables_of_a_galaxy, "SELECT id FROM galaxies") &&
               connection.integer(
                   "SELECT count(*) FROM world_shifts "
                   "WHERE run NOT IN (SELECT id FROM runs)") == 0;
      },
      "some rows cannot be traced to a run or a galaxy");
  expect(
      [&] {
        checkup.runs = list_runs(connection);
        return true;
      },
      "the list of runs cannot be read");
  for (const RunInfo& run : checkup.runs) {
    if (checkup.is_galaxy_sound.contains(run.galaxy)) continue;
    checkup.is_galaxy_sound[run.galaxy] = passes([&] {
      if (!matches_fingerprint(connection, run.galaxy)) return false;
      std::ignore = read_galaxy(connection, run.galaxy);
      return true;
    });
  }
  return checkup;
}

/// Nothing if the run was deleted meanwhile.
std::optional<std::vector<std::string>> faults_of(const std::filesystem::path& file,
                                                  const RunInfo& run) {
  try {
    RunConnection source(file, [&](Connection& /*connection*/) { return run; });
    std::vector<std::string> faults = audit_run(source);
    if (!passes([&] {
          source.read([&](Connection& connection) { return read_networks(connection, run); });
          return true;
        })) {
      faults.emplace_back("its courier networks are damaged; they can be designed again");
    }
    return faults;
  } catch (const Error& failure) {
    if (failure.kind() == ErrorKind::not_found) return std::nullopt;
    if (failure.kind() != ErrorKind::damaged) throw;
    return std::vector<std::string>{"its routes or its results cannot be read"};
  }
}

}  // namespace

Checkup check_database(const std::filesystem::path& file,
                       const std::function<void(std::int64_t, std::int64_t)>& progress) {
  FileCheckup whole;
  if (!passes([&] {
        whole = read_database(file, check_file);
        return true;
      })) {
    whole.faults.emplace_back("the file is too damaged to be opened");
  }
  Checkup checkup;
  for (const std::string& fault : whole.faults) checkup.faults.push_back({std::nullopt, fault});
  for (std::int64_t done = 0; const RunInfo& run : whole.runs) {
    if (progress) progress(done++, std::ssize(whole.runs));
    const auto faults = whole.is_galaxy_sound[run.galaxy]
                            ? faults_of(file, run)
                            : std::vector<std::string>{"its galaxy is damaged"};
    if (!faults) continue;
    ++checkup.runs;
    if (faults->empty()) ++checkup.sound_runs;
    for (const std::string& fault : *faults) checkup.faults.push_back({run.id, fault});
  }
  return checkup;
}

}  // namespace starlane::store
