#include <fmt/core.h>
#include <gtest/gtest.h>

#include <any>
#include <filesystem>
#include <functional>
#include <map>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "base/random.hpp"
#include "sample/generator.hpp"
#include "store/checking/check.hpp"
#include "store/reading/area_trade.hpp"
#include "store/reading/comparison.hpp"
#include "store/reading/route_query.hpp"
#include "store/sqlite/writer_lock.hpp"
#include "store/stored_runs.hpp"
#include "store/tables/galaxy_rows.hpp"
#include "store/tables/preparation_cache.hpp"

namespace starlane::store {
namespace {

constexpr std::size_t block_bytes = 4096;

std::string zeros() {
  std::string block(block_bytes, '\0');
  return block;
}

/// Puts queries to a database. Their first answers are taken to be right.
class Examiner {
 public:
  explicit Examiner(std::filesystem::path file) : file_(std::move(file)) {}

  /// Each must be refused as damaged, or right. Returns how many were refused.
  int ask_all() {
    refusals_ = 0;
    ask("run list", [&] { return read_database(file_, run_list); });
    ask("preparation", [&] {
      auto data = find_preparation(file_, "key");
      if (!data && has_preparation_) throw Error(ErrorKind::damaged, "it is a miss");
      has_preparation_ = data.has_value();
      return data;
    });
    unless_refused([&] {
      StoredRun run(file_, RunId{2});
      ask_about(run);
    });
    return refusals_;
  }

 private:
  using Figures = std::vector<std::int64_t>;

  void ask_about(StoredRun& run) {
    const std::size_t worlds = run.gazetteer().hexes.size();
    ask("gazetteer", [&] { return std::pair(run.gazetteer().hexes, run.gazetteer().names); });
    ask("galaxy", [&] { return run.galaxy(); });
    ask("results", [&] { return run.results(); });
    ask("links", [&] { return run.links(); });
    ask("routes", [&] { return matches(run, {}); });
    for (std::size_t world = 0; world < worlds; world += worlds / 4) {
      ask(fmt::format("routes at {}", world),
          [&] { return matches(run, {.ends = {WorldId{world}}}); });
      ask(fmt::format("routes through {}", world),
          [&] { return matches(run, {.through = {WorldId{world}}}); });
    }
    ask("area trade", [&] {
      IdVector<WorldId, AreaId> areas(worlds / 2, AreaId{0});
      areas.resize(worlds, AreaId{1});
      const AreaTrade trade = trade_by_area(run.routes(), areas, 2).front();
      return std::pair(trade.internal, trade.external);
    });
    ask("comparison", [&] {
      StoredRun other(file_, RunId{1});
      return differences(compare(other, run));
    });
  }

  static std::vector<
      std::tuple<RunPlan, std::string, bool, trade::Totals, std::vector<std::string>>>
  run_list(Connection& connection) {
    decltype(run_list(connection)) list;
    for (const RunInfo& run : list_runs(connection)) {
      std::vector<std::string> names = read_sector_names(connection, run.galaxy);
      for (const WorldId world : run.plan.closed)
        names.push_back(read_world_name(connection, run.galaxy, world));
      list.emplace_back(run.plan, run.started, run.finished, run.totals, names);
    }
    return list;
  }

  static Figures matches(StoredRun& run, const RouteQuery& query) {
    Figures figures;
    find_routes(run.routes(), LinkIndex({}, 0), query, [&](const Match& match) {
      const auto& route = match.route;
      figures.insert(figures.end(),
                     {route.id.value, route.btn, route.parsecs.value, route.cost.value,
                      route.traffic.credits, route.traffic.passengers, route.traffic.tons});
      for (const WorldId stop : match.path) figures.push_back(stop.value);
    });
    return figures;
  }

  static Figures differences(const Comparison& comparison) {
    Figures figures{std::ssize(comparison.edits)};
    for (const WorldChange& world : comparison.worlds) {
      figures.insert(figures.end(), {world.before.own.credits, world.before.through.tons,
                                     world.after.own.credits});
    }
    for (const auto* flows : {&comparison.links, &comparison.pairs}) {
      for (const FlowChange& flow : *flows)
        figures.insert(figures.end(), {flow.a.value, flow.b.value, flow.before, flow.after});
    }
    return figures;
  }

  void ask(const std::string& name, const auto& query) {
    unless_refused([&] {
      const auto answer = query();
      const std::any& right = answers_.try_emplace(name, answer).first->second;
      EXPECT_TRUE(answer == std::any_cast<decltype(answer)&>(right)) << name << " is wrong";
    });
  }

  void unless_refused(const std::function<void()>& query) {
    try {
      query();
    } catch (const Error& refusal) {
      EXPECT_EQ(refusal.kind(), ErrorKind::damaged) << refusal.what();
      ++refusals_;
    }
  }

  std::filesystem::path file_;
  std::map<std::string, std::any> answers_;
  bool has_preparation_ = false;
  int refusals_ = 0;
};

class LostBlock : public testing::DatabaseTest {
 protected:
  /// Puts `filling` in place of every `stride`th block of the file, one at a time.
  void expect_each_refused_or_right(std::size_t stride, const std::string& filling = zeros()) {
    const std::string sound = testing::read_file(file);
    Examiner examiner(file);
    ASSERT_EQ(examiner.ask_all(), 0);
    ASSERT_THAT(check_database(file).faults, ::testing::IsEmpty());
    int noticed = 0;
    for (std::size_t block = 0; block < sound.size(); block += stride * block_bytes) {
      SCOPED_TRACE(fmt::format("at byte {}", block));
      std::string harmed = sound;
      harmed.replace(block, block_bytes, filling);
      // With another header, the file is no database at all.
      if (harmed == sound || (block == 0 && filling != zeros())) continue;
      folder.write(file, harmed);
      if (examiner.ask_all() == 0) continue;
      ++noticed;
      EXPECT_FALSE(check_database(file).faults.empty());
    }
    EXPECT_GT(noticed, 10);
  }
};

TEST_F(LostBlock, OfZerosLeavesEachQueryRefusedOrRight) {
  // Long values lie on overflow pages, and a deleted run leaves free space among the rows.
  const Galaxy galaxy = sample::generate_galaxy({.seed = 3, .columns = 24, .rows = 18});
  std::vector<Sector> sectors = galaxy.sectors();
  sectors[0].credits = std::string(45'000, 'c');
  testing::ComputedRun run = testing::compute({sectors, galaxy.worlds()}, "trade.min_btn = 12");
  testing::save(file, run);
  testing::ComputedRun varied = testing::compute(run.galaxy, run.plan.rules, {WorldId{9}});
  varied.plan.scenario = std::string(40'000, '#');
  testing::save(file, varied);
  {
    const RunId third = testing::save(file, run);
    LockedDatabase database(file, Access::update);
    delete_runs(database.connection, {third});
  }
  ASSERT_TRUE(keep_preparation(file, "key", std::string(9000, '\0') + std::string(41'000, 'p')));
  expect_each_refused_or_right(1);
}

TEST_F(LostBlock, IsNoticedInAFileOfSchemaVersion1) {
  testing::copy_fixture("schema-1.db", file);
  expect_each_refused_or_right(3);
}

TEST_F(LostBlock, OfOtherBytesLeavesEachQueryRefusedOrRight) {
  const Galaxy galaxy = sample::generate_galaxy({.seed = 4, .columns = 24, .rows = 18});
  for (const char* rules : {"trade.min_btn = 14", "trade.min_btn = 12"}) {
    testing::save(file, testing::compute(galaxy, rules));
  }
  Random random(7);
  std::string noise = zeros();
  for (char& byte : noise) byte = static_cast<char>(random.below(256));
  expect_each_refused_or_right(1, noise);
}

}  // namespace
}  // namespace starlane::store
