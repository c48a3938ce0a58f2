#include "store/stored_runs.hpp"

#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "sample/generator.hpp"
#include "starlane/settings/rules.hpp"
#include "starlane/trade/run.hpp"
#include "store/sqlite/database.hpp"
#include "store/writing/run_writer.hpp"

namespace starlane::testing {
namespace {

void append_route(trade::RouteBatch& to, const trade::RouteBatch& from, const trade::Route& route) {
  to.routes.emplace_back(route).first_stop = static_cast<std::uint32_t>(to.stops.size());
  std::ranges::copy(from.path(route), std::back_inserter(to.stops));
}

/// Small batches give a small run many commits. Each claims no pair beyond those that its
/// routes imply, and the last one all.
std::vector<trade::RouteForest> in_batches(const trade::RouteBatch& all) {
  constexpr std::size_t routes_per_batch = 300;
  std::vector<trade::RouteForest> batches(1);
  for (std::int64_t done = 0; const trade::Route& route : all.routes) {
    if (batches.back().routes.size() == routes_per_batch) batches.emplace_back();
    trade::RouteForest& batch = batches.back();
    trade::ForestHopId end;
    for (const WorldId world : all.path(route)) {
      batch.hops.push_back({world, end});
      end = trade::ForestHopId{batch.hops.size() - 1};
    }
    const trade::PayloadId payload{batch.payloads.size()};
    batch.payloads.push_back({route.btn, route.traffic});
    batch.routes.push_back(
        {route.origin, route.partner, payload, route.parsecs, route.cost, end, route.jumps});
    batch.pairs_done = ++done;
  }
  batches.back().pairs_done = all.pairs_done;
  return batches;
}

void set_writable(const std::filesystem::path& file, bool writable) {
  using enum std::filesystem::perms;
  const auto rights = owner_read | group_read | others_read | (writable ? owner_write : none);
  std::filesystem::permissions(file, rights);
  std::filesystem::permissions(file.parent_path(), rights | owner_exec | group_exec | others_exec);
}

/// Permissions do not bind root, which therefore passes for nobody.
void take_role(const std::filesystem::path& file, bool owner) {
  constexpr uid_t nobody = 65534;
  if (owner && ::seteuid(::getuid()) != 0) std::abort();
  set_writable(file, owner);
  if (!owner && ::getuid() == 0 && ::seteuid(nobody) != 0) std::abort();
}

}  // namespace

Galaxy small_galaxy(std::uint64_t seed) {
  return sample::generate_galaxy({.seed = seed, .columns = 44, .rows = 18});
}

ComputedRun compute(Galaxy galaxy, const std::string& rules, const std::vector<WorldId>& closed) {
  ComputedRun computed{.galaxy = std::move(galaxy), .plan = {.rules = rules, .closed = closed}};
  trade::Run run(computed.galaxy, settings::parse_rules(rules), {.closed = closed, .threads = 1});
  while (const auto batch = run.next_batch()) {
    for (const trade::Route& route : batch->routes) append_route(computed.all, *batch, route);
    computed.all.pairs_done = batch->pairs_done;
  }
  for (trade::RouteForest& batch : in_batches(computed.all)) {
    computed.batches.push_back(std::make_shared<trade::RouteForest>(std::move(batch)));
  }
  computed.results = run.results();
  return computed;
}

store::RunId save(const std::filesystem::path& file, const ComputedRun& run, int threads) {
  store::LockedDatabase database(file, store::Access::create);
  store::RunWriter writer(database, run.galaxy, {}, threads);
  writer.begin(run.plan);
  for (const trade::SharedForest& batch : run.batches) writer.write(batch);
  return writer.finish(run.results);
}

::testing::AssertionResult is_whole(store::StoredRun& stored, const ComputedRun& run) {
  using ::testing::AssertionFailure;
  if (stored.galaxy() != run.galaxy) return AssertionFailure() << "the galaxy differs";
  if (stored.results() != run.results) return AssertionFailure() << "the results differ";
  store::RouteReader& routes = stored.routes();
  trade::RouteBatch read;
  for (std::int64_t id = 0; id < routes.all().count; ++id) routes.add_to(read, store::RouteId{id});
  if (read.routes != run.all.routes) return AssertionFailure() << "the routes differ";
  if (read.stops != run.all.stops) return AssertionFailure() << "the paths differ";

  IdVector<WorldId, std::vector<store::RouteId>> own(run.galaxy.worlds().size());
  for (std::size_t id = 0; id < read.routes.size(); ++id) {
    own[read.routes[id].origin].emplace_back(id);
    own[read.routes[id].partner].emplace_back(id);
  }
  for (const WorldId world : own.ids()) {
    if (routes.routes_at(world) != own[world]) return AssertionFailure() << "an index differs";
  }
  std::int64_t indexed = 0;
  for (const store::RouteRange block : routes.ranges_touching({})) {
    if (block.first.value != indexed) return AssertionFailure() << "the blocks have a gap";
    indexed += block.count;
  }
  return ::testing::AssertionResult(indexed == routes.all().count) << "the blocks end too soon";
}

void expect_when_read_only(const std::filesystem::path& file, const std::function<bool()>& check) {
  const auto in_child = [&] {
    take_role(file, false);
    std::_Exit(check() ? 0 : 1);
  };
  EXPECT_EXIT(in_child(), ::testing::ExitedWithCode(0), "");
  set_writable(file, true);
}

void as_owner(const std::filesystem::path& file, const std::function<void()>& action) {
  take_role(file, true);
  action();
  take_role(file, false);
}

void copy_fixture(const std::string& name, const std::filesystem::path& file) {
  std::filesystem::copy_file(source_dir() / "tests/store/fixtures" / name, file);
  set_writable(file, true);
}

std::string rows_of(store::Connection& connection, const std::string& query, int columns) {
  std::string rows;
  for (store::Statement row(connection, query); row.step(); rows += '\n') {
    for (int column = 0; column < columns; ++column) rows.append(row.text(column)) += '|';
  }
  return rows;
}

std::uintmax_t DatabaseTest::bytes_of_rows() const {
  const std::filesystem::path empty = folder / "empty.db";
  store::open_database(empty, store::Access::create);
  return std::filesystem::file_size(file) - std::filesystem::file_size(empty);
}

}  // namespace starlane::testing
