#include "market/settings.hpp"
#include "report/markets/circuits.hpp"
#include "report/markets/nearby_markets.hpp"
#include "report/markets/voyage.hpp"
#include "report/small_galaxy.hpp"
#include "starlane/journey/planner.hpp"
#include "starlane/settings/journey.hpp"

namespace starlane::report {
namespace {

/// A ton from Alpha costs 2,300 and fetches 7,800 at Beta.
class MarketReports : public SmallGalaxy {
 protected:
  MarketReports() {
    options.ship.jump = Parsecs{1};
    terms.hold = 10;
    terms.gross = true;
  }

  campaign::VoyagePlan planned(int most_jumps) {
    const std::vector<Hex> ends{row(1), row(3)};
    return plan_voyage(travel, options, terms, {ends, most_jumps},
                       journey::Planner(galaxy, options).plan_through(ends), deaf);
  }

  std::string voyage(Format format, int most_jumps) {
    return written(format, [&](const Output& output) {
      write_voyage({output, travel, options, terms}, planned(most_jumps), {});
    });
  }

  std::string circuits(Format format, const campaign::CircuitPlan& plan) const {
    return written(format, [&](const Output& output) {
      write_circuits({output, travel, options, terms}, plan);
    });
  }

  campaign::TravelGalaxy travel{game, galaxy, false};
  journey::Options options = settings::default_journey_options();
  market::Terms terms = market::read_terms(game.settings);
};

TEST_F(MarketReports, GiveEachMarketsMarginForATonAndForTheHold) {
  const auto markets = markets_near(travel, options, terms, WorldId{0}, 1, deaf);
  const auto write = [&](const Output& to) { write_nearby_markets(to, galaxy, terms, markets); };
  EXPECT_THAT(column(written(Format::csv, write), "margin"), ElementsAre("5500"));
  EXPECT_THAT(column(written(Format::csv, write), "hold_margin"), ElementsAre("55000"));
  EXPECT_THAT(written(Format::table, write),
              StartsWith("Cargo from Alpha (Home 0101) costs Cr 2,300 a ton: 1 world"));
}

TEST_F(MarketReports, KeepABalanceInTheLedger) {
  const std::string csv = voyage(Format::csv, 2);
  EXPECT_THAT(column(csv, "cargo"), ElementsAre("speculative", "freight"));
  EXPECT_THAT(column(csv, "bought"), ElementsAre("23000", "0"));
  EXPECT_THAT(column(csv, "balance"), ElementsAre("55000", "65000"));
}

TEST_F(MarketReports, ShowPeopleTheCostsOnlyOfANetProfit) {
  EXPECT_THAT(voyage(Format::table, 2),
              AllOf(HasSubstr("earns Cr 65,000 gross in 2 jumps"), Not(HasSubstr("Berthing"))));
  terms.gross = false;
  EXPECT_THAT(voyage(Format::table, 2),
              AllOf(HasSubstr("earns Cr 33,500 net in 2 jumps"), HasSubstr("Berthing")));
}

TEST_F(MarketReports, HoldAVoyageThatShuttlesAgainstOneThatDoesNot) {
  EXPECT_THAT(voyage(Format::table, 4),
              AllOf(HasSubstr("This voyage earns Cr 130,000"),
                    HasSubstr("never jumps straight back earns Cr 65,000"),
                    HasSubstr("<no_backtrack> shows it")));
}

TEST_F(MarketReports, NameTheLeastJumpsWhereThereIsNoVoyage) {
  EXPECT_THAT(explain_no_voyage({}, planned(1)).at(0).text, HasSubstr("max_jumps 2"));
  EXPECT_EQ(voyage(Format::table, 1), "");
  EXPECT_THAT(voyage(Format::json, 1), HasSubstr(R"("profit": null)"));
}

TEST_F(MarketReports, SayWhichCircuitsAreNotProvenAndWhy) {
  campaign::CircuitPlan plan = plan_circuits(travel, options, terms, {.most_jumps = 9}, deaf);
  EXPECT_THAT(column(circuits(Format::csv, plan), "profit_a_week"), ElementsAre("32500"));
  EXPECT_THAT(circuits(Format::table, plan), Not(HasSubstr("roven")));

  plan.cutoff = market::Cutoff::effort;
  plan.proven_jumps = 7;
  EXPECT_THAT(circuits(Format::table, plan),
              HasSubstr("steps (<market.effort>). Those listed are proven, but there may be more"));
  plan.best.resize(3, plan.best.front());
  plan.best[1].journey.optimal = plan.best[2].journey.optimal = false;
  plan.cutoff = market::Cutoff::states;
  EXPECT_THAT(circuits(Format::table, plan),
              AllOf(HasSubstr("states (<search.most_states>). Circuit 2 is the best found"),
                    HasSubstr("any below it: a better one would take more than 7 jumps")));
}

}  // namespace
}  // namespace starlane::report
