#include <gtest/gtest.h>

#include <map>
#include <string>
#include <vector>

#include "galaxy/world_names.hpp"
#include "market/traders.hpp"
#include "market/voyage.hpp"
#include "starlane/formats/load.hpp"
#include "starlane/settings/journey.hpp"
#include "support/expected_rows.hpp"
#include "support/files.hpp"

namespace starlane::market {
namespace {

Galaxy real_set(const std::string& name) {
  const auto data = testing::shared_dir() / "data";
  return formats::load({data / "downloads"},
                       {.sectors = formats::read_sector_list(data / "sets" / (name + ".txt"))})
      .galaxy;
}

using testing::expected_rows;

/// Gross, for one ton, with no freight.
Terms bare_terms(const std::string& rules) {
  Terms terms = testing::terms_with({"market.rules=" + rules, "market.freight=0", "ship.hold=1"});
  terms.gross = true;
  return terms;
}

TEST(RealSectors, PricesInTheMarchesAreTheExpectedOnes) {
  SKIP_WITHOUT_SHARED_DATA();
  const Galaxy galaxy = real_set("marches");
  std::map<std::string, World> worlds;
  for (const World& world : galaxy.worlds()) worlds[to_string(local_hex(world.hex))] = world;
  const std::vector<Rules> rule_sets{bare_terms("t5").rules, bare_terms("classic").rules};
  const auto rows = expected_rows("prices-marches.tsv");
  for (const auto& row : rows) {
    std::vector<std::string> found{row.at(0), row.at(1)};
    for (const Rules& rules : rule_sets) {
      const Quote quote = quote_for(rules, market_of(rules, worlds.at(row[0])),
                                    market_of(rules, worlds.at(row[1])));
      found.push_back(std::to_string(quote.cost.value));
      found.push_back(std::to_string(quote.price.value));
    }
    ASSERT_EQ(found, row);
  }
  EXPECT_EQ(rows.size(), 2646U);
}

TEST(RealSectors, VoyagesInTheImperiumEarnWhatIsExpected) {
  SKIP_WITHOUT_SHARED_DATA();
  const Galaxy galaxy = real_set("imperium");
  const WorldNames names(galaxy);
  const std::map<std::string, Terms> terms{{"t5", bare_terms("t5")},
                                           {"classic", bare_terms("classic")}};
  journey::Options options = settings::default_journey_options();
  const auto rows = expected_rows("voyages-imperium.tsv");
  for (const auto& row : rows) {
    options.ship.jump = Parsecs{std::stoi(row.at(2))};
    const auto voyage =
        best_voyage(galaxy, options, terms.at(row.at(4)),
                    {{names.find_place(row[0]), names.find_place(row[1])}, std::stoi(row[3])});
    EXPECT_EQ(voyage ? std::to_string(voyage->profit.value) : "none", row.at(5))
        << row[0] << " to " << row[1];
  }
  EXPECT_EQ(rows.size(), 60U);
}

}  // namespace
}  // namespace starlane::market
