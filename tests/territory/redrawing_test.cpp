#include "territory/redrawing.hpp"

#include <gmock/gmock.h>

#include "hex/outline.hpp"
#include "hex/outline_walk.hpp"
#include "territory/edited.hpp"
#include "territory/metadata_borders.hpp"

namespace starlane::territory {
namespace {

using namespace starlane::testing;
using ::testing::ElementsAre;
using ::testing::IsEmpty;
using ::testing::SizeIs;

/// Columns from 33 on are those of the sector East.
Hex at(int column, int row) {
  const Hex first = to_hex({}, {1, 1});
  return {first.x + column - 1, first.y + row - 1};
}

std::set<Hex> block(int left, int top, int right, int bottom) {
  std::set<Hex> hexes;
  for (int column = left; column <= right; ++column) {
    for (int row = top; row <= bottom; ++row) hexes.insert(at(column, row));
  }
  return hexes;
}

Border around(const std::set<Hex>& hexes, const std::string& code) {
  return {.path = walks_around(hexes).front(), .allegiance = code};
}

class Redrawing : public ::testing::Test {
 protected:
  void settle(const std::set<Hex>& hexes, const std::string& code) {
    for (const Hex hex : hexes) worlds[hex] = code;
  }

  /// A polity of the sector West with a world in each of its hexes.
  Border& found(const std::set<Hex>& hexes, const std::string& code) {
    settle(hexes, code);
    return west.borders.emplace_back(around(hexes, code));
  }

  Galaxy galaxy() const {
    std::vector<World> all;
    all.reserve(worlds.size());
    for (const auto& [hex, code] : worlds) all.push_back({.hex = hex, .allegiance = code});
    return {{west, east}, all};
  }

  RedrawnBorders borders_after(const Edits& edits) const {
    return Redrawn(edited(galaxy(), edits)).borders;
  }
  std::vector<Holding> west_after(const Edits& edits) const { return borders_after(edits).at({}); }

  /// The hexes whose holder the edits change, with the new one.
  std::map<Hex, Polity> moved_by(const Edits& edits) const {
    auto before = Redrawn(galaxy()).holders();
    auto after = Redrawn(edited(galaxy(), edits)).holders();
    for (const auto& [hex, polity] : before) after.try_emplace(hex);
    std::erase_if(after, [&](const auto& entry) { return before[entry.first] == entry.second; });
    return after;
  }

  static std::map<Hex, Polity> all_to(const std::set<Hex>& hexes, const Polity& polity) {
    std::map<Hex, Polity> moved;
    for (const Hex hex : hexes) moved.emplace(hex, polity);
    return moved;
  }

  Sector west{.name = "West", .allegiances = {{"NeRe", "New Republic, Core"}}};
  Sector east{.position = {1, 0}, .name = "East"};
  std::map<Hex, std::string> worlds;
};

TEST_F(Redrawing, MovesTheFrontOverAConqueredWorldAndLeavesOtherBordersToTheLetter) {
  found(block(2, 2, 5, 8), "ZhIN").colour = "Blue";
  found(block(6, 2, 9, 8), "ImDd");
  found(block(20, 20, 22, 22), "SwCf").path.push_back(at(20, 20));
  EXPECT_EQ(moved_by({{at(6, 5), "ZhIN"}}), all_to({at(6, 5)}, "Zh"));
  const auto holdings = west_after({{at(6, 5), "ZhIN"}});
  ASSERT_THAT(holdings, SizeIs(3));
  EXPECT_EQ(holdings[0].border.colour, "Blue");
  EXPECT_TRUE(hexes_within(holdings[0].border.path).contains(at(6, 5)));
  EXPECT_FALSE(hexes_within(holdings[1].border.path).contains(at(6, 5)));
  EXPECT_EQ(holdings[2].border, west.borders[2]);
}

TEST_F(Redrawing, MovesNothingForAnotherCodeOfTheSamePolity) {
  found(block(2, 2, 5, 8), "ImDd");
  settle({at(3, 3)}, "NaHu");
  settle({at(20, 20)}, "ImDd");
  EXPECT_THAT(borders_after({{at(4, 4), "ImDv"}, {at(3, 3), "CsIm"}, {at(20, 20), "ImDs"}}),
              IsEmpty());
}

TEST_F(Redrawing, MovesNothingOnceAnEditIsUndoneEvenWhereTheAuthorsDisagreedWithTheWorld) {
  found(block(2, 2, 5, 8), "ImDd");
  settle({at(3, 3)}, "NaHu");
  const Galaxy taken = edited(galaxy(), {{at(3, 3), "ZhIN"}, {at(20, 20), "ZhIN"}});
  EXPECT_THAT(Redrawn(taken).borders, SizeIs(1));
  const Galaxy freed = edited(taken, {{at(3, 3), "NaHu"}, {at(20, 20), std::nullopt}});
  EXPECT_THAT(Redrawn(freed, {at(3, 3)}).borders, IsEmpty());
}

TEST_F(Redrawing, TakesAWorldOfAnEarlierReleaseToHaveBeenOfTheBorderAroundIt) {
  found(block(2, 2, 5, 8), "ImDd");
  settle({at(3, 3), at(4, 6)}, "ZhIN");
  const auto holders = Redrawn(galaxy(), {at(3, 3), at(4, 4)}).holders();
  EXPECT_EQ(holders.at(at(3, 3)), "Zh");
  EXPECT_EQ(holders.at(at(4, 4)), "Im");
  EXPECT_EQ(holders.at(at(4, 6)), "Im") << "no edit touched it";
  settle(block(2, 2, 5, 8), "ZhIN");
  const Redrawn annexed(galaxy(), block(2, 2, 5, 8));
  ASSERT_THAT(annexed.borders.at({}), SizeIs(1));
  EXPECT_EQ(annexed.borders.at({})[0].border.allegiance, "ZhIN");
}

TEST_F(Redrawing, EmptyHexesFollowTheirNearestWorlds) {
  west.borders = {around(block(5, 2, 5, 12), "ImDd")};
  settle({at(5, 2), at(5, 6), at(5, 12)}, "ImDd");
  EXPECT_EQ(moved_by({{at(5, 6), "ZhIN"}}), all_to(block(5, 5, 5, 8), "Zh"))
      << "0504 is as near to a loyal world, and 0509 is three parsecs off";
}

TEST_F(Redrawing, APolityThatLosesItsLastWorldLeavesNoBorderBehind) {
  west.borders = {around(block(2, 2, 12, 12), "SwCf")};
  settle({at(3, 3)}, "SwCf");
  settle({at(10, 10)}, "NaHu");
  auto expected = all_to(block(2, 2, 12, 12), "Im");
  expected[at(10, 10)] = "";
  EXPECT_EQ(moved_by({{at(3, 3), "ImDd"}}), expected);
  EXPECT_THAT(west_after({{at(3, 3), std::nullopt}}), IsEmpty());
}

TEST_F(Redrawing, APolityThatGoesOnBeyondTheKnownSectorsKeepsItsEmptyHexes) {
  west.borders = {around(block(0, 5, 8, 5), "ImDd")};
  settle({at(8, 5)}, "ImDd");
  EXPECT_EQ(moved_by({{at(8, 5), "NaHu"}}), all_to(block(6, 5, 8, 5), ""));
}

TEST_F(Redrawing, AFreeHexJoinsAWorldToItsNewPolity) {
  found(block(5, 2, 5, 4), "ZhIN");
  settle({at(5, 6), at(5, 20)}, "NaHu");
  EXPECT_EQ(moved_by({{at(5, 6), "ZhIN"}}), all_to(block(5, 5, 5, 6), "Zh"));
  EXPECT_THAT(west_after({{at(5, 6), "ZhIN"}}), SizeIs(1));
  EXPECT_EQ(moved_by({{at(5, 20), "ZhIN"}}), all_to({at(5, 20)}, "Zh"));
}

TEST_F(Redrawing, AFoundedWorldTakesItsHexUnlessItHasNoAllegiance) {
  found(block(2, 2, 8, 8), "ImDd");
  worlds.erase(at(5, 5));
  EXPECT_THAT(borders_after({{at(5, 5), "ImDd"}}), IsEmpty());
  EXPECT_THAT(borders_after({{at(5, 5), "--"}}), IsEmpty());
  EXPECT_EQ(moved_by({{at(5, 5), "NaHu"}}), all_to({at(5, 5)}, ""));
  EXPECT_EQ(moved_by({{at(9, 5), "ImDd"}}), all_to({at(9, 5)}, "Im"));
}

TEST_F(Redrawing, ARemovedWorldLeavesItsHexToItsPolityOrTheOneAroundItsEnclave) {
  found(block(2, 2, 8, 8), "ImDd");
  found({at(5, 5)}, "SwCf");
  EXPECT_THAT(borders_after({{at(2, 2), std::nullopt}}), IsEmpty());
  EXPECT_EQ(moved_by({{at(5, 5), std::nullopt}}), all_to({at(5, 5)}, "Im"));
  EXPECT_EQ(west_after({{at(5, 5), std::nullopt}}).at(0).border, west.borders[0]);
}

TEST_F(Redrawing, APolityNewToTheSectorGetsALabelAndTheLookOfItsNearestBorder) {
  found(block(2, 2, 8, 8), "ImDd");
  east.borders = {around(block(40, 2, 42, 4), "ZhCo")};
  east.borders[0].colour = "Navy";
  east.borders[0].style = LineStyle::dashed;
  const auto holdings = west_after({{at(20, 20), "ZhIN"}, {at(25, 25), "NeRe"}});
  ASSERT_THAT(holdings, SizeIs(3));
  EXPECT_EQ(holdings[1].border.allegiance, "NeRe");
  EXPECT_EQ(holdings[1].border.label, "New Republic");
  EXPECT_EQ(holdings[1].border.label_hex, at(25, 25));
  EXPECT_EQ(holdings[2].border.colour, "Navy");
  EXPECT_EQ(holdings[2].border.style, LineStyle::dashed);
}

TEST_F(Redrawing, ABorderThatIsCutInTwoKeepsOneLabelOnItsOwnLand) {
  Border& border = found(block(5, 2, 5, 12), "ImDd");
  border.label = "Third Imperium";
  border.label_hex = at(5, 5);
  const auto holdings = west_after({{at(5, 5), "NaHu"}});
  ASSERT_THAT(holdings, SizeIs(2));
  EXPECT_EQ(holdings[0].border.label, "");
  EXPECT_EQ(holdings[1].border.label, "Third Imperium");
  EXPECT_EQ(holdings[1].border.label_hex, at(5, 6));
}

TEST_F(Redrawing, ABorderIsOfItsWorldsIfNoneHasItsCode) {
  found(block(2, 2, 5, 8), "ZzCo").allegiance = "Zz";
  settle({at(6, 5)}, "NaHu");
  EXPECT_THAT(west_after({{at(6, 5), "ZzCo"}}), SizeIs(1));
}

TEST_F(Redrawing, AnEnclaveIsAHoleAndInMetadataABorderOnTop) {
  found(block(2, 2, 12, 12), "ImDd");
  const Redrawn map(edited(galaxy(), {{at(5, 5), "ZhIN"}, {at(9, 9), "NaHu"}}));
  const auto& holdings = map.borders.at({});
  EXPECT_EQ(holdings.at(0).hexes.size(), (11 * 11) - 2);
  const auto borders = metadata_borders({}, holdings, map.galaxy);
  ASSERT_THAT(borders, SizeIs(3));
  EXPECT_EQ(borders[0], west.borders[0]);
  EXPECT_EQ(borders[1].allegiance, "ZhIN");
  EXPECT_THAT(borders[1].path, ElementsAre(at(5, 5)));
  EXPECT_EQ(borders[2].allegiance, "NaHu");
  EXPECT_THAT(borders[2].path, ElementsAre(at(9, 9)));
}

TEST_F(Redrawing, NoLineRunsThroughAnAuthorsEnclaveThatGrows) {
  found(block(2, 2, 12, 12), "ImDd");
  found({at(5, 5)}, "SwCf");
  const auto holdings = west_after({{at(5, 6), "SwCf"}});
  ASSERT_THAT(holdings, SizeIs(2));
  EXPECT_EQ(holdings[1].hexes, block(5, 5, 5, 6));
  EXPECT_FALSE(holdings[0].hexes.contains(at(5, 5)));
}

TEST_F(Redrawing, BothSectorsHeedAConquestAtTheirEdge) {
  settle(block(30, 2, 32, 8), "ImDd");
  settle(block(33, 2, 35, 4), "ZhIN");
  settle(block(33, 5, 35, 8), "ImDd");
  std::set<Hex> imperial = block(30, 2, 32, 8);
  imperial.merge(block(33, 5, 33, 8));
  west.borders = {around(imperial, "ImDd")};
  east.borders = {around(block(33, 2, 35, 4), "ZhIN"), around(block(32, 5, 35, 8), "ImDd")};
  const RedrawnBorders borders = borders_after({{at(32, 4), "ZhIN"}, {at(32, 7), "NaHu"}});
  EXPECT_THAT(borders.at({}).back().hexes, ElementsAre(at(32, 4), at(33, 4)));
  EXPECT_TRUE(borders.at({1, 0}).at(0).hexes.contains(at(32, 4))) << "so no line parts the two";
  EXPECT_FALSE(borders.at({1, 0}).at(1).hexes.contains(at(32, 7))) << "so a line runs there";
}

TEST_F(Redrawing, ASectorWithoutBordersGetsNone) {
  found(block(2, 2, 8, 8), "ImDd");
  settle({at(40, 5)}, "ImDd");
  EXPECT_THAT(borders_after({{at(40, 5), "ZhIN"}}), IsEmpty());
}

}  // namespace
}  // namespace starlane::territory
