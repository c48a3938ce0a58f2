#include "trade/figures/owners.hpp"

#include <gmock/gmock.h>

#include <string>
#include <vector>

#include "trade/settings/figures.hpp"

namespace starlane::trade {
namespace {

using ::testing::ElementsAre;
using ::testing::IsEmpty;
using Claim = Ownership::Claim;

/// A colony at 3010 of the sector Home, whose trailing neighbour is Yonder.
class Owners : public ::testing::Test {
 protected:
  void add(LocalHex hex, const std::string& uwp, int importance = 0,
           const std::string& allegiance = "ImDd") {
    worlds.push_back(
        {.hex = to_hex({}, hex), .name = to_string(hex), .uwp = uwp, .allegiance = allegiance});
    importances.push_back(importance);
  }

  WorldId id_at(Hex hex) const { return galaxy.world_at(hex).value_or(WorldId{}); }

  Ownership judge(const std::string& remarks) {
    std::vector<World> all = worlds;
    all.push_back({.hex = colony, .uwp = "A888866-C", .remarks = remarks, .allegiance = "ImDd"});
    galaxy = Galaxy(sectors, all);
    IdVector<WorldId, WorldTrade> trade(all.size());
    for (std::size_t i = 0; i < worlds.size(); ++i) {
      trade[id_at(worlds[i].hex)].importance = importances[i];
    }
    const PolityLore lore{.families = {{"Im", {"ImDd", "ImDv"}}}};
    return OwnerFinder(galaxy, trade, lore, rules, Parsecs{4}).ownership_of(id_at(colony));
  }

  std::vector<std::string> candidates() {
    std::vector<std::string> names;
    const std::vector<WorldId> found = judge("").candidates;
    names.reserve(found.size());
    for (const WorldId id : found) names.push_back(galaxy.worlds()[id].name);
    return names;
  }

  static Sector sector(const std::string& name, const std::string& abbreviation, int x) {
    Sector made;
    made.name = name;
    made.abbreviation = abbreviation;
    made.position = {x, 0};
    return made;
  }

  Hex colony = to_hex({}, {30, 10});
  FigureRules::Owners rules = trade::read_figure_rules({}).owners;
  std::vector<Sector> sectors{sector("Home", "Home", 0), sector("Yonder", "Yond", 1)};
  std::vector<World> worlds;
  std::vector<int> importances;
  Galaxy galaxy;
};

TEST_F(Owners, AreFoundInTheirOwnSectorAndInOthers) {
  add({30, 11}, "A888877-C");
  add({33, 10}, "A888877-C");
  const auto owner = [&](const std::string& remarks) {
    const Ownership ownership = judge(remarks);
    EXPECT_THAT(ownership.faults, IsEmpty());
    return galaxy.worlds()[ownership.owner.value_or(id_at(colony))].name;
  };
  EXPECT_EQ(owner("Ni O:3011"), "3011");
  for (const char* remark : {"O:Yond-0110", "o:YOND-0110", "O:Yond:0110", "O:Yond0110"}) {
    EXPECT_EQ(owner(remark), "3310") << remark;
  }
  sectors = {sector("Yonder Far", "Yond", -3), sector("Home", "", 0), sector("Yonder", "", 1)};
  EXPECT_EQ(owner("O:Yond-0110"), "3310") << "the nearer of two, though it has no abbreviation";
}

TEST_F(Owners, MayBeMissingOrHaveAReasonInTheirPlace) {
  EXPECT_EQ(judge("O:0101").claim, Claim::empty_hex);
  EXPECT_EQ(judge("O:Else-0101").claim, Claim::unknown_sector);
  for (const char* remark : {"O:Wl", "O:27", "O:9999"}) {
    EXPECT_EQ(judge(remark).claim, Claim::unreadable) << remark;
  }
  for (const char* remark : {"", "O:", "O:XXXX", "Re"}) {
    EXPECT_EQ(judge(remark).claim, Claim::none) << remark;
  }
  EXPECT_EQ(judge("Ni Px").reason, "prison");
  EXPECT_EQ(judge("Mr(HoPA)").reason, "military rule");
  EXPECT_EQ(judge("Rex").reason, "");
}

TEST_F(Owners, HaveEveryFaultListed) {
  using enum OwnerFault;
  add({30, 15}, "D888567-8", 0, "Zh");
  add({30, 14}, "C888677-9", 0, "ImDv");
  EXPECT_THAT(judge("O:3015").faults,
              ElementsAre(distance, ruled_itself, allegiance, starport, tech_level, population));
  EXPECT_THAT(judge("O:3014").faults, IsEmpty());
  EXPECT_THAT(judge("O:3010").faults, ElementsAre(ruled_itself));
}

TEST_F(Owners, RankByImportanceLessParsecsThenPeopleThenWorldOrder) {
  add({30, 6}, "A888877-C", 5);
  add({30, 8}, "A888777-C", 2);
  add({30, 9}, "A888777-C", 1);
  add({30, 11}, "A888977-C", 1);
  add({30, 12}, "D888977-C", 5);
  EXPECT_THAT(candidates(), ElementsAre("3006", "3011", "3008"));
  rules.candidates = 9;
  EXPECT_THAT(candidates(), ElementsAre("3006", "3011", "3008", "3009"));
}

}  // namespace
}  // namespace starlane::trade
