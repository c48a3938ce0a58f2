#include <cstdint>

#include "campaign/queries/rankings.hpp"
#include "campaign/queries/world_filter.hpp"
#include "report/queries/areas.hpp"
#include "report/queries/links.hpp"
#include "report/queries/routes.hpp"
#include "report/queries/world_page.hpp"
#include "report/queries/worlds.hpp"
#include "report/small_run.hpp"

namespace starlane::report {
namespace {

class QueryReports : public SmallRun {
 protected:
  std::string routes(Format format, const campaign::RouteQuestion& question,
                     RouteDetail detail = RouteDetail::totals) {
    campaign::RouteFinder finder(game, run, question, deaf);
    return written(format, [&](const Output& output) {
      write_routes(output, run.gazetteer(), finder, detail, 1);
    });
  }

  static std::int64_t sum_of(const std::vector<std::string>& figures) {
    std::int64_t sum = 0;
    for (const std::string& figure : figures) sum += std::stoll(figure);
    return sum;
  }

  campaign::Ranking all{.counted = worlds_passing(game, run, {}, deaf)};
};

TEST_F(QueryReports, TurnARouteTheWayThatItWasAskedFor) {
  const campaign::RouteQuestion back{.from = "Gamma", .to = "Alpha"};
  EXPECT_THAT(column(routes(Format::csv, back), "stops"),
              ElementsAre("Gamma (Home 0103) > Beta (Home 0102) > Alpha (Home 0101)"));
  EXPECT_THAT(column(routes(Format::csv, back, RouteDetail::legs), "jump"), ElementsAre("1", "2"));
  EXPECT_THAT(routes(Format::table, back),
              AllOf(StartsWith("Gamma (Home 0103) to Alpha (Home 0101)\n"),
                    HasSubstr("2 jumps over 2 parsecs")));
}

TEST_F(QueryReports, GiveAnEmptyTableToProgramsOnly) {
  EXPECT_EQ(routes(Format::table, {.from = "Far"}), "");
  EXPECT_EQ(routes(Format::json, {.from = "Far"}), "[]\n");
  EXPECT_THAT(column(routes(Format::csv, {.from = "Far"}), "btn"), ElementsAre());
}

TEST_F(QueryReports, AddUpToTheRunByRouteByWorldAndByArea) {
  const std::string worlds = written(Format::csv, [&](const Output& output) {
    write_worlds(output, run, rank_worlds(game, run, all, deaf));
  });
  const std::string sectors = written(Format::csv, [&](const Output& output) {
    constexpr auto grouping = campaign::Grouping::sectors;
    write_areas(output, rank_areas(game, run, grouping, all, deaf), grouping);
  });
  const std::int64_t credits = run.info().totals.traffic.credits;
  EXPECT_GT(credits, 0);
  for (const std::string& csv : {routes(Format::csv, {}), worlds, sectors}) {
    EXPECT_EQ(sum_of(column(csv, "credits")), credits) << csv;
  }
}

TEST_F(QueryReports, CountTheRoutesOverEachLink) {
  const std::string csv = written(Format::csv, [&](const Output& output) {
    write_links(output, run.gazetteer(), rank_links(run, all, deaf));
  });
  EXPECT_THAT(column(csv, "routes"), ElementsAre("2", "2"));
}

TEST_F(QueryReports, ShowAWorldsPartnersToPeopleAndOnlyItsRowInCsv) {
  const campaign::Dossier dossier = dossier_of(game, run, WorldId{0}, 5, deaf);
  const auto write = [&](const Output& to) { write_world_page(to, run, dossier, "The end."); };
  EXPECT_THAT(written(Format::table, write),
              AllOf(StartsWith("Alpha (Home 0101)"), HasSubstr("Gamma (Home 0103)"),
                    ::testing::EndsWith("The end.\n")));
  EXPECT_THAT(column(written(Format::csv, write), "uwp"), ElementsAre("A646930-D"));
}

}  // namespace
}  // namespace starlane::report
