#include <gmock/gmock.h>

#include <algorithm>
#include <filesystem>

#include "cli/stored_runs.hpp"

namespace starlane::testing {
namespace {

using nlohmann::json;
using ::testing::HasSubstr;

class HistoryCommand : public StoredRunTest {
 protected:
  json history(const Words& words) const { return json_of(Words{"history"} + words); }

  json totals = trade();
};

TEST_F(HistoryCommand, ShowsOneRouteFromEitherEnd) {
  const json route = history({"--min-jumps", "4", "--limit", "1"})[0];
  const std::string from = route["from"];
  const std::string to =
      route["to_sector"].get<std::string>() + " " + route["to_hex"].get<std::string>();
  const json there = history({"--from", from, "--to", to});
  ASSERT_EQ(there.size(), 1);
  EXPECT_EQ(there[0]["route"], route["route"]);
  EXPECT_LT(there[0]["cost_now"], there[0]["cost"]);

  Words stops = history({to, from})[0]["stops"];
  std::ranges::reverse(stops);
  EXPECT_EQ(json(stops), there[0]["stops"]);

  const json legs = history({from, to, "--legs"});
  EXPECT_EQ(legs.size(), route["jumps"]);
  EXPECT_EQ(sum_of(legs, "cost_now"), route["cost_now"]);
  EXPECT_EQ(sum_of(legs, "parsecs"), route["parsecs"]);
  const std::string page = output_of({"history", from, to});
  for (const std::string& stop : stops) EXPECT_THAT(page, HasSubstr(stop));
}

TEST_F(HistoryCommand, ListsTheRoutesThatAWorldsPageCounts) {
  const std::string world = busiest_port();
  const json page = history({world});
  const json from = history({"--from", world});
  EXPECT_EQ(from.size(), page["routes"]);
  EXPECT_EQ(sum_of(from, "credits") / 2, page["credits"]);
  EXPECT_EQ(sum_of(page["partners"], "passengers"), page["passengers"]);
  for (const json& route : from) EXPECT_EQ(route["from"], world);
  for (const json& route : history({"--to", world})) EXPECT_EQ(route["to"], world);
  EXPECT_EQ(sum_of(history({"--through", world}), "credits"), page["through_credits"]);

  const json link = page["links"][0];
  EXPECT_EQ(sum_of(history({"--link", world, link["name"]}), "tons"), link["tons"]);
  EXPECT_THAT(output_of({"history", world}), HasSubstr(page["uwp"].get<std::string>()));
  EXPECT_THAT(output_of({"history", world, "--format", "csv"}), HasSubstr("\n" + world + ","));
}

TEST_F(HistoryCommand, ListsAWorldsRoutesEvenIfAConditionKeepsThemAll) {
  const std::string world = busiest_port();
  const json routes = history({"--from", world});
  EXPECT_TRUE(history({world, "--min-btn", "0"}) == routes);
  EXPECT_TRUE(history({world, "--sort", "found"}) == routes);
}

TEST_F(HistoryCommand, ListsEveryRouteInOrderOnAnyNumberOfThreads) {
  ASSERT_GT(totals["routes"], 2048);  // Several parcels for the thread that prints.
  const json routes = history({"--stops", "--threads", "2"});
  EXPECT_EQ(routes.size(), totals["routes"]);
  EXPECT_EQ(routes.back()["route"], totals["routes"]);
  EXPECT_TRUE(routes == history({"--stops", "--threads", "1"}));
}

TEST_F(HistoryCommand, FiltersByAreaAsTheReportsCount) {
  for (const auto& [kind, option, key] : {std::array{"sectors", "--sector", "abbreviation"},
                                          std::array{"allegiances", "--allegiance", "code"}}) {
    const json area = json_of({"report", kind})[0];
    const int internal = area["internal_routes"];
    EXPECT_EQ(history({option, area[key], "--internal"}).size(), internal);
    EXPECT_EQ(history({option, area[key]}).size(), internal + area["external_routes"].get<int>());
  }
}

TEST_F(HistoryCommand, SortsAndLimits) {
  const json longest = history({"--min-btn", "14", "--sort", "parsecs", "--limit", "5"});
  ASSERT_EQ(longest.size(), 5);
  EXPECT_GE(longest[0]["parsecs"], longest[4]["parsecs"]);
  const int too_long = longest[0]["parsecs"].get<int>() + 1;
  EXPECT_EQ(history({"--min-btn", "14", "--min-parsecs", std::to_string(too_long)}), json::array());
  EXPECT_EQ(history({"--reverse", "--limit", "1"})[0]["route"], totals["routes"]);
}

TEST_F(HistoryCommand, SaysWhyTwoWorldsHaveNoRoute) {
  const json route = history({"--limit", "1"})[0];
  const Words pair{"history", route["from"], route["to"]};
  EXPECT_THAT(run(pair + Words{"--min-btn", "99"}).err, HasSubstr("does not pass the filters"));
  trade({"--min-btn", "99"});
  EXPECT_THAT(run(pair).err, HasSubstr("do not trade in run 2"));
  trade({"--close", route["to"]});
  const Outcome closed = run(pair + Words{"--format", "json"});
  EXPECT_EQ(closed.status, 1);
  EXPECT_EQ(closed.out, "[]\n");
  EXPECT_THAT(closed.err, HasSubstr("is closed in run 3"));
  EXPECT_EQ(run(pair + Words{"--run", "1"}).status, 0);
}

TEST_F(HistoryCommand, ShowsTheZoneThatClosesAWorld) {
  std::vector<World> worlds = galaxy.worlds();
  worlds[0].zone = 'F';
  write_sectors({galaxy.sectors(), worlds});
  trade();
  EXPECT_THAT(
      output_of({"history", worlds[0].name}),
      ::testing::AllOf(HasSubstr("forbidden zone"), HasSubstr("its zone or remarks close")));
}

TEST_F(HistoryCommand, HelpsWithSlips) {
  const std::string world = busiest_port();
  const std::string sector = galaxy.sectors().front().name;
  EXPECT_TRUE(refused(run({"history", world + "x"}), "did you mean \"" + world));
  EXPECT_TRUE(refused(run({"history", "--sector", sector + "x"}), "did you mean \"" + sector));
  EXPECT_TRUE(refused(run({"history", "--allegiance", "Qq"}), "allegiance code or polity \"Qq\""));
  EXPECT_TRUE(refused(run({"history", world, world}), "same world"));
  EXPECT_TRUE(refused(run({"history", "--link", world, world}), "same world"));
  EXPECT_TRUE(refused(run({"history", "a", "b", "c"}), "quotes"));
  const json port = history({world});
  EXPECT_TRUE(refused(run({"history", port["sector"], port["hex"]}), "in quotes"));
  EXPECT_TRUE(refused(run({"history", "--link", world}), "two worlds"));
  EXPECT_TRUE(refused(run({"history", "--internal"}), "--sector"));
  EXPECT_TRUE(refused(run({"history", "--run", "9"}), "no run 9"));
}

TEST_F(HistoryCommand, AndTheOtherQueriesNeverMakeADatabase) {
  for (const Words& query : {Words{"history"}, Words{"report"}, Words{"runs"},
                             Words{"diff", "1", "2"}, Words{"runs", "delete", "1"}}) {
    EXPECT_TRUE(refused(run(query + Words{"--db", "none.db"}), "there is no database none.db"));
  }
  EXPECT_FALSE(std::filesystem::exists(folder / "none.db"));
}

TEST_F(HistoryCommand, FindsNamesWithoutAccentsAndKeepsThemText) {
  std::vector<World> worlds = galaxy.worlds();
  std::ranges::find(worlds, busiest_port(), &World::name)->name = "=Zoë|'; --";
  worlds[0].name = worlds[1].name = "Twin";
  write_sectors({galaxy.sectors(), worlds});
  trade();
  const Words routes{"history", "--from", "=ZOE|'; --", "--limit", "1", "--format"};
  EXPECT_THAT(output_of(routes + Words{"json"}), HasSubstr("\"=Zoë|'; --\""));
  EXPECT_THAT(output_of(routes + Words{"csv"}), HasSubstr(",\"'=Zoë"));
  EXPECT_THAT(output_of({"history", "=zoe|'; --", "--format", "markdown"}),
              HasSubstr("## =Zoë\\|"));
  EXPECT_TRUE(refused(run({"history", "twin"}), "ambiguous: Twin ("));
}

}  // namespace
}  // namespace starlane::testing
