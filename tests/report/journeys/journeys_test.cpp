#include "campaign/journeys/reach.hpp"
#include "report/journeys/itinerary.hpp"
#include "report/journeys/obstacle.hpp"
#include "report/journeys/reach.hpp"
#include "report/small_galaxy.hpp"
#include "starlane/settings/journey.hpp"

namespace starlane::report {
namespace {

class JourneyReports : public SmallGalaxy {
 protected:
  JourneyReports() { options.ship.jump = Parsecs{1}; }

  campaign::Answer planned(int from, int to) {
    return campaign::ship_navigator(campaign::prepare_ship(galaxy, options, deaf), galaxy, options)
        ->plan({row(from), row(to)});
  }

  std::string itinerary(Format format, int from, int to) {
    return written(format, [&](const Output& output) {
      ItineraryWriter{output, travel, options}.write(planned(from, to), {{"Walk.", {}}});
    });
  }

  std::vector<std::string> advice_on(const campaign::Obstacle& obstacle) {
    std::vector<std::string> lines;
    for (const Suggestion& each : explain({}, galaxy, obstacle)) lines.push_back(each.text);
    return lines;
  }

  campaign::TravelGalaxy travel{game, galaxy, false};
  journey::Options options = settings::default_journey_options();
};

TEST_F(JourneyReports, GiveARowAStopWithRunningTotals) {
  const std::string csv = itinerary(Format::csv, 1, 3);
  EXPECT_THAT(column(csv, "name"), ElementsAre("Alpha", "Beta", "Gamma"));
  EXPECT_THAT(column(csv, "parsecs"), ElementsAre("0", "1", "1"));
  EXPECT_THAT(column(csv, "total_parsecs"), ElementsAre("0", "1", "2"));
  EXPECT_THAT(column(csv, "refuel_tons"), ElementsAre("20", "20", "0"));
}

TEST_F(JourneyReports, TellPeopleTheEndsAndTheTotals) {
  // Two jumps at 15,000 and a berth at 1,500; both worlds have water for fuel.
  EXPECT_THAT(itinerary(Format::table, 1, 3),
              AllOf(StartsWith("Alpha (Home 0101) to Gamma (Home 0103)\n"),
                    HasSubstr("\n2 jumps, 2 parsecs, 2 weeks, Cr 31,500\n")));
}

TEST_F(JourneyReports, NameAControlOnlyWhereItCanBeUsed) {
  EXPECT_THAT(itinerary(Format::table, 3, 1), HasSubstr("of their own. <ship.tank> N plans"));
  EXPECT_THAT(itinerary(Format::markdown, 3, 1),
              AllOf(HasSubstr("no fuel of their own."), Not(HasSubstr("ship.tank"))));
}

TEST_F(JourneyReports, HaveNoTotalsWithoutARoute) {
  EXPECT_EQ(itinerary(Format::table, 1, 9), "");
  EXPECT_THAT(itinerary(Format::json, 1, 9),
              AllOf(HasSubstr(R"("status": "no route")"), HasSubstr(R"("jumps": null)"),
                    HasSubstr(R"("advice": ["Walk."])")));
}

TEST_F(JourneyReports, ListManyJourneysARowEach) {
  const std::string csv = written(Format::csv, [&](const Output& output) {
    const ItineraryWriter writer{output, travel, options};
    JourneyList list(writer);
    for (const int to : {3, 9}) list.add(planned(1, to), {});
    list.finish();
  });
  EXPECT_THAT(column(csv, "status"), ElementsAre("found", "no route"));
  EXPECT_THAT(column(csv, "jumps"), ElementsAre("2", ""));
}

TEST_F(JourneyReports, SayWhereTheShipStopsAndWhatWouldHelp) {
  journey::Advice advice{.nearest = row(3), .missed = row(9)};
  EXPECT_THAT(advice_on(advice),
              ElementsAre(HasSubstr("to Far (Home 0109) than Gamma (Home 0103), 6 parsecs away"),
                          StartsWith("No one change")));
  advice.jump = Parsecs{6};
  advice.limits = {journey::Limit::amber};
  EXPECT_THAT(advice_on(advice),
              ElementsAre(::testing::_, StartsWith("journey.avoid_amber is in the way"),
                          HasSubstr("ship.jump 6")));
  EXPECT_THAT(advice_on(campaign::NoLane{{row(5), row(9)}}),
              ElementsAre("Home 0105 is an empty hex.", "Far (Home 0109) is closed to trade.",
                          ::testing::_));
}

TEST_F(JourneyReports, ShowTheJumpsOfAReachOnlyIfTheyDiffer) {
  const auto reach = [&](Format format, int jumps) {
    return written(format, [&](const Output& output) {
      write_reach(output, galaxy, reach_from(travel, options, row(1), jumps, deaf));
    });
  };
  EXPECT_THAT(reach(Format::table, 1),
              AllOf(StartsWith("1 world within 1 jump of Alpha"), Not(HasSubstr("Jumps"))));
  EXPECT_THAT(reach(Format::table, 2), AllOf(StartsWith("2 worlds"), HasSubstr("Jumps")));
  EXPECT_THAT(column(reach(Format::csv, 1), "jumps"), ElementsAre("1"));
}

}  // namespace
}  // namespace starlane::report
