#include <gmock/gmock.h>

#include <optional>
#include <string>
#include <vector>

#include "journey/advice.hpp"
#include "journey/searching/reach.hpp"
#include "starlane/base/error.hpp"
#include "starlane/journey/planner.hpp"
#include "starlane/settings/journey.hpp"

namespace starlane::journey {
namespace {

/// A world in every hex of a block, so that a search across it takes thousands of steps.
class Cancelling : public ::testing::Test {
 protected:
  static Galaxy block_of_worlds() {
    std::vector<Sector> sectors;
    std::vector<World> worlds;
    for (const SectorPosition position : {SectorPosition{0, 0}, {1, 0}, {0, 1}, {1, 1}}) {
      sectors.push_back({.position = position, .name = to_string(position)});
      for (int column = 1; column <= sector_columns; ++column) {
        for (int row = 1; row <= sector_rows; ++row) {
          worlds.push_back({.hex = to_hex(position, {column, row}), .uwp = "A000000-0"});
        }
      }
    }
    return {sectors, worlds};
  }

  static bool ends_as_cancelled(const auto& work) try {
    work();
    return false;
  } catch (const Error& error) {
    return error.kind() == ErrorKind::cancelled;
  }

  Cancelling() {
    options.ship.jump = Parsecs{1};
    options.search.heuristics.parsecs = false;
    options.search.heuristics.landmarks = 0;
    options.threads = 1;
  }

  Galaxy galaxy = block_of_worlds();
  Options options = settings::default_journey_options();
  const std::vector<Hex> corners{to_hex({0, 0}, {1, 1}), to_hex({1, 1}, {32, 40})};
  const Cancellation at_once{[] { return true; }};
};

TEST_F(Cancelling, StopsAJourneyAndLeavesThePlannerFitForTheNext) {
  for (const int tank : {0, 2}) {
    options.ship.tank = Parsecs{tank};
    Planner planner(galaxy, options);
    planner.cancel_when([] { return true; });
    EXPECT_TRUE(ends_as_cancelled([&] { planner.plan_through(corners); })) << tank;
    planner.cancel_when({});
    EXPECT_EQ(planner.plan_through(corners).jumps, distance(corners[0], corners[1]).value);
  }
}

TEST_F(Cancelling, StopsAReachAndAdvice) {
  EXPECT_TRUE(ends_as_cancelled([&] { find_reach(galaxy, options, corners[0], 200, at_once); }));
  options.limits.wilderness = true;
  EXPECT_TRUE(ends_as_cancelled([&] { Adviser(galaxy, options).advise(corners, at_once); }));
}

TEST_F(Cancelling, StopsAPreparationInItsMidst) {
  for (const Preparation technique : {Preparation::max_heuristic, Preparation::transit}) {
    options.prepare = technique;
    bool has_begun = false;
    const PreparationHooks hooks{.find =
                                     [&](const std::string&) {
                                       has_begun = true;
                                       return std::optional<std::string>();
                                     },
                                 .is_cancelled = [&] { return has_begun; }};
    EXPECT_TRUE(ends_as_cancelled([&] { prepare_graph(galaxy, options, hooks); }));
  }
}

}  // namespace
}  // namespace starlane::journey
