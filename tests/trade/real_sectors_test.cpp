#include <fmt/core.h>
#include <gtest/gtest.h>

#include <sstream>

#include "starlane/formats/load.hpp"
#include "starlane/settings/rules.hpp"
#include "support/files.hpp"
#include "trade/naive_run.hpp"

namespace starlane::trade::testing {
namespace {

using starlane::testing::read_file;
using starlane::testing::shared_dir;

Galaxy real_galaxy(const std::string& set) {
  const auto sectors = formats::read_sector_list(shared_dir() / "data/sets" / (set + ".txt"));
  return formats::load({shared_dir() / "data/downloads"}, {.sectors = sectors}).galaxy;
}

Totals totals_of(const Galaxy& galaxy, const Rules& rules) {
  trade::Run run(galaxy, rules);
  while (run.next_batch()) {
  }
  return run.results().totals;
}

class RealTotals : public ::testing::TestWithParam<std::string> {};

TEST_P(RealTotals, EqualThoseOfAnIndependentImplementation) {
  SKIP_WITHOUT_SHARED_DATA();
  const Galaxy galaxy = real_galaxy(GetParam());
  std::istringstream lines(read_file(shared_dir() / "expected/totals.tsv"));
  int rows = 0;
  for (std::string line; std::getline(lines, line);) {
    std::istringstream fields(line);
    std::string set;
    Rules rules = settings::default_rules();
    fields >> set >> rules.min_btn >> rules.max_jump.value >> rules.route_reuse;
    if (set != GetParam()) continue;
    Totals row;
    fields >> row.worlds >> row.links >> row.pairs >> row.unreachable >> row.too_long >>
        row.traffic.routes >> row.jumps >> row.cost.value >> row.traffic.credits >>
        row.traffic.passengers >> row.traffic.tons;
    EXPECT_TRUE(totals_of(galaxy, rules) == row) << line;
    ++rows;
  }
  EXPECT_GT(rows, 0);
}

INSTANTIATE_TEST_SUITE_P(RealSectors, RealTotals,
                         ::testing::Values("marches", "heartland", "imperium"));

TEST(RealSectors, EveryRouteOfTheMarchesIsAsExpected) {
  SKIP_WITHOUT_SHARED_DATA();
  const Galaxy galaxy = real_galaxy("marches");
  std::istringstream lines(read_file(shared_dir() / "expected/routes-marches.tsv"));
  std::string expected;
  std::getline(lines, expected);
  for (const WholeRoute& route : real_run(galaxy, settings::default_rules()).routes) {
    std::string found = fmt::format("{}\t{}", route.btn, route.cost.value);
    for (char gap = '\t'; const WorldId stop : route.path) {
      found += std::exchange(gap, ' ') + to_string(local_hex(galaxy.worlds()[stop].hex));
    }
    ASSERT_TRUE(std::getline(lines, expected));
    ASSERT_EQ(found, expected);
  }
  EXPECT_FALSE(std::getline(lines, expected));
}

TEST(RealSectors, BoundsCutTheInsertionsOnTheHeartlandByFourFifths) {
  SKIP_WITHOUT_SHARED_DATA();
  const Galaxy galaxy = real_galaxy("heartland");
  const auto insertions = [&](bool bounds) {
    const search::Options options{
        .mode = search::Mode::per_pair,
        .drop_dead_links = false,
        .dead_ends = false,
        .bounds = {.preheat = bounds, .reheat = bounds, .landmarks = bounds}};
    trade::Run run(galaxy, settings::parse_rules("trade.min_btn = 15"), {.search = options});
    finish(run);
    return run.counters().queued;
  };
  EXPECT_LE(insertions(true) * 5, insertions(false));
}

}  // namespace
}  // namespace starlane::trade::testing
