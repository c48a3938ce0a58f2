#include <gmock/gmock.h>

#include <algorithm>
#include <functional>

#include "cli/stored_runs.hpp"
#include "text/fold.hpp"

namespace starlane::testing {
namespace {

using nlohmann::json;
using ReportCommand = StoredRunTest;

TEST_F(ReportCommand, AddsUpExactlyToTheRun) {
  // Down to routes of 5 tons, whose halves are not whole.
  const json totals = trade({"--min-btn", "10"});
  const json worlds = json_of({"report", "worlds"});
  EXPECT_EQ(sum_of(worlds, "credits"), totals["credits"]);
  EXPECT_EQ(sum_of(worlds, "tons"), totals["tons"]);
  EXPECT_EQ(sum_of(worlds, "passengers") / 2, totals["passengers"]);
  EXPECT_EQ(sum_of(json_of({"report", "links"}), "routes"), totals["jumps"]);

  for (const char* kind : {"subsectors", "sectors", "allegiances", "families"}) {
    const json areas = json_of({"report", kind});
    EXPECT_GT(areas.size(), 1);
    EXPECT_EQ(sum_of(areas, "worlds"), totals["worlds"]) << kind;
    EXPECT_EQ(sum_of(areas, "population"), sum_of(worlds, "population")) << kind;
    for (const std::string key : {"credits", "passengers", "tons"}) {
      EXPECT_EQ(sum_of(areas, key), totals[key]) << kind << " " << key;
      EXPECT_EQ(sum_of(areas, "internal_" + key) + sum_of(areas, "external_" + key), totals[key]);
    }
  }
}

TEST_F(ReportCommand, JoinsTheFamiliesOfTheRunsRules) {
  trade();
  const json codes = json_of({"report", "allegiances"});
  const std::string members = json{codes[0]["code"], codes[1]["code"]}.dump();
  trade({"--set", "trade.allies.families.Pact=" + members});
  const json pact = json_of({"report", "families", "--allegiance", "pact"});
  ASSERT_EQ(pact.size(), 1);
  EXPECT_EQ(pact[0]["code"], "Pact");
  EXPECT_EQ(pact[0]["worlds"], codes[0]["worlds"].get<int>() + codes[1]["worlds"].get<int>());
}

TEST_F(ReportCommand, PutsTheGreatestFirst) {
  trade();
  const auto expect_descending = [&](const Words& words, const Words& keys) {
    std::vector<double> figures;
    for (const json& row : json_of(Words{"report", "--limit", "8"} + words)) {
      double& figure = figures.emplace_back();
      for (const std::string& key : keys) figure += row[key].get<double>();
    }
    EXPECT_EQ(figures.size(), 8);
    EXPECT_TRUE(std::ranges::is_sorted(figures, std::greater{})) << words[0];
  };
  expect_descending({"ports"}, {"credits", "through_credits"});
  expect_descending({"links", "--sort", "passengers"}, {"passengers"});
  expect_descending({"worlds", "--sort", "gwp"}, {"gwp"});
  expect_descending({"subsectors", "--sort", "population"}, {"population"});
  expect_descending({"ports"}, {"total_credits"});
  expect_descending({"ports", "--sort", "own_credits"}, {"credits"});
  for (const char* key : {"through_credits", "port_size", "routes"})
    expect_descending({"ports", "--sort", key}, {key});
  expect_descending({"links", "--sort", "routes"}, {"routes"});
  expect_descending({"subsectors", "--sort", "worlds"}, {"worlds"});
  expect_descending({"profiles", "--sort", "worlds", "--across-fields"}, {"worlds"});
  EXPECT_TRUE(refused(run({"report", "links", "--sort", "gwp"}), "links can be sorted by"));
  EXPECT_TRUE(refused(run({"report", "--sort", "port_size"}), "only worlds can be sorted by"));
  EXPECT_TRUE(refused(run({"report", "ports", "--sort", "worlds"}), "only areas and profiles"));
}

TEST_F(ReportCommand, TotalsOwnAndThroughTrade) {
  trade();
  const json ports = json_of({"report", "ports"});
  for (const std::string key : {"credits", "passengers", "tons"}) {
    EXPECT_EQ(sum_of(ports, "total_" + key), sum_of(ports, key) + sum_of(ports, "through_" + key));
  }
}

TEST_F(ReportCommand, SortsLinksByBothNames) {
  trade();
  std::vector<std::pair<std::string, std::string>> names;
  for (const json& link : json_of({"report", "links", "--sort", "name"})) {
    names.emplace_back(text::fold(link["a"].get<std::string>()),
                       text::fold(link["b"].get<std::string>()));
  }
  EXPECT_GT(names.size(), 100);
  EXPECT_TRUE(std::ranges::is_sorted(names));
}

TEST_F(ReportCommand, KeepsToOneSectorAndWritesForWikis) {
  trade();
  const std::string sector = galaxy.sectors().back().name;
  const json worlds = json_of({"report", "worlds", "--sector", sector, "--sort", "name"});
  EXPECT_EQ(worlds.size(), json_of({"report", "--sector", sector})[0]["worlds"]);
  EXPECT_LT(worlds.size(), galaxy.worlds().size());
  EXPECT_LT(worlds.front()["name"], worlds.back()["name"]);
  EXPECT_THAT(output_of({"report", "--format", "mediawiki"}),
              ::testing::HasSubstr("\n| " + sector));
  EXPECT_THAT(output_of({"report", "--format", "markdown"}), ::testing::StartsWith("| Sector"));
}

}  // namespace
}  // namespace starlane::testing
