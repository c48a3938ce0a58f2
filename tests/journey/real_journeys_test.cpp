#include <gtest/gtest.h>

#include <fstream>
#include <map>
#include <sstream>
#include <string>

#include "galaxy/world_names.hpp"
#include "starlane/formats/load.hpp"
#include "starlane/journey/planner.hpp"
#include "starlane/settings/journey.hpp"
#include "support/files.hpp"

namespace starlane::journey {
namespace {

struct ExpectedJourney {
  std::string from;
  std::string to;
  std::string totals;  ///< Jumps, a tab, parsecs.
};

/// By jump rating and filter.
std::map<std::pair<int, std::string>, std::vector<ExpectedJourney>> expected_journeys() {
  std::map<std::pair<int, std::string>, std::vector<ExpectedJourney>> by_ship;
  std::ifstream file(testing::shared_dir() / "expected/journeys-imperium.tsv");
  std::string line;
  std::getline(file, line);
  while (std::getline(file, line)) {
    std::istringstream cells(line);
    ExpectedJourney row;
    std::pair<int, std::string> ship;
    std::getline(cells, row.from, '\t');
    std::getline(cells, row.to, '\t');
    cells >> ship.first >> ship.second >> std::ws;
    std::getline(cells, row.totals);
    by_ship[ship].push_back(row);
  }
  return by_ship;
}

TEST(RealJourneys, MatchTheExpectedOnesInTheImperium) {
  SKIP_WITHOUT_SHARED_DATA();
  const auto data = testing::shared_dir() / "data";
  const Galaxy galaxy =
      formats::load({data / "downloads"},
                    {.sectors = formats::read_sector_list(data / "sets/imperium.txt")})
          .galaxy;
  const WorldNames names(galaxy);
  int checked = 0;
  for (const auto& [ship, rows] : expected_journeys()) {
    Options options = settings::default_journey_options();
    options.ship.jump = Parsecs{ship.first};
    options.limits = {.avoid_red = ship.second == "avoid-red",
                      .wilderness = ship.second == "wilderness"};
    options.search.heuristics.landmarks = 4;
    if (ship == std::pair(2, std::string("avoid-red"))) options.prepare = Preparation::transit;
    Planner planner(galaxy, options);
    for (const auto& [from, to, totals] : rows) {
      const Journey journey = planner.plan({names.find(from), names.find(to)});
      const std::string found =
          std::to_string(journey.jumps) + '\t' + std::to_string(journey.parsecs.value);
      EXPECT_EQ(journey.status == Status::found ? found : "none\tnone", totals)
          << from << " to " << to;
      ++checked;
    }
  }
  EXPECT_EQ(checked, 120);
}

}  // namespace
}  // namespace starlane::journey
