#include <gmock/gmock.h>

#include <map>
#include <set>

#include "cli/stored_runs.hpp"

namespace starlane::testing {
namespace {

using nlohmann::json;
using ::testing::HasSubstr;

class DiffCommand : public StoredRunTest {
 protected:
  using CreditsByPair = std::map<std::set<std::string>, std::int64_t>;

  /// Checks the changed pairs against the two runs' own lists of routes.
  void expect_every_changed_pair(const json& diff) const {
    CreditsByPair expected;
    for (const auto& [id, sign] : {std::pair("1", -1), std::pair("2", 1)}) {
      for (const json& route : json_of({"history", "--run", id})) {
        const std::set<std::string> ends{route["from"].get<std::string>(),
                                         route["to"].get<std::string>()};
        expected[ends] += sign * route["credits"].get<std::int64_t>();
      }
    }
    std::erase_if(expected, [](const auto& pair) { return pair.second == 0; });
    CreditsByPair listed;
    for (const json& pair : diff["pairs"]) {
      listed[{pair["a"].get<std::string>(), pair["b"].get<std::string>()}] = pair["change"];
    }
    EXPECT_FALSE(listed.empty());
    EXPECT_EQ(listed, expected);
  }

  json first = trade();
};

TEST_F(DiffCommand, AccountsForAllThatClosingAWorldChanges) {
  const std::string world = busiest_port();
  const json page = json_of({"history", world});
  const json second = trade({"--close", world});
  const json diff = json_of({"diff", "1", "2"});
  expect_every_changed_pair(diff);
  EXPECT_EQ(sum_of(diff["worlds"], "own_change"),
            second["credits"].get<double>() - first["credits"].get<double>());
  EXPECT_EQ(sum_of(diff["links"], "routes_after") - sum_of(diff["links"], "routes_before"),
            second["jumps"].get<double>() - first["jumps"].get<double>());
  EXPECT_EQ(diff["worlds"][0]["name"], world);
  EXPECT_EQ(diff["worlds"][0]["after"], 0);
  EXPECT_EQ(diff["after"]["routes"], second["routes"]);

  std::map<std::string, int> fates;
  for (const json& pair : diff["pairs"]) ++fates[pair["fate"]];
  EXPECT_EQ(fates["closed"], page["routes"]);
  EXPECT_EQ(fates["started"] - fates["stopped"] - fates["closed"],
            second["routes"].get<int>() - first["routes"].get<int>());
  EXPECT_EQ(json_of({"diff", "1", "2", "--only", "links"}), diff["links"]);

  EXPECT_THAT(
      output_of({"diff", "1", "2"}),
      ::testing::AllOf(HasSubstr("Closed  " + world), HasSubstr("worlds gained trade"),
                       HasSubstr(page["routes"].dump() + " pairs stopped trading because")));
  EXPECT_THAT(output_of({"diff", "2", "1"}), HasSubstr("Opened  " + world));
}

TEST_F(DiffCommand, MatchesWorldsByPlaceAcrossGalaxiesAndRules) {
  std::vector<World> worlds = galaxy.worlds();
  worlds.erase(worlds.begin());
  worlds.back().uwp = "A867A99-F";
  write_sectors({galaxy.sectors(), worlds});
  trade({"--min-btn", "14"});
  expect_every_changed_pair(json_of({"diff", "1", "2"}));
  EXPECT_THAT(output_of({"diff", "1", "2"}),
              ::testing::AllOf(HasSubstr("Removed  " + galaxy.worlds().front().name),
                               HasSubstr("Edited   " + worlds.back().name),
                               HasSubstr("trade.min_btn was 13 and is now 14")));
}

TEST_F(DiffCommand, SaysSoIfNothingChanged) {
  trade();
  EXPECT_THAT(output_of({"diff", "1", "2"}), HasSubstr("the same trade in both"));
  EXPECT_EQ(json_of({"diff", "1", "2"})["pairs"], json::array());
  EXPECT_TRUE(refused(run({"diff", "1", "3"}), "no run 3"));
}

}  // namespace
}  // namespace starlane::testing
