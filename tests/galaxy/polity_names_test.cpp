#include "galaxy/polity_names.hpp"

#include <gtest/gtest.h>

namespace starlane {
namespace {

PolityLore some_lore() {
  return {.families = {{"Im", {"ImDd", "ImDv"}}, {"Hv", {"Hf", "HvFd"}}, {"Zz", {"Z1", "Z2"}}},
          .names = {{"Im", "Third Imperium"}, {"Hv", "Hive Federation"}}};
}

TEST(PolityName, ComesFromTheNearestSectorThatHasOne) {
  const std::vector<Sector> sectors{{.position = {0, 0}, .allegiances = {{"Co", "Coalition"}}},
                                    {.position = {4, 0}, .allegiances = {{"Co", "Co"}}},
                                    {.position = {5, 0}, .allegiances = {{"Co", "Combine"}}}};
  EXPECT_EQ(polity_name("Co", {0, 0}, sectors, {}), "Coalition");
  EXPECT_EQ(polity_name("Co", {4, 0}, sectors, {}), "Combine");
  EXPECT_EQ(polity_name("Xy", {0, 0}, sectors, {}), "");
}

TEST(PolityName, OfAFamilyIsWhatItsProvincesBelongTo) {
  const std::vector<Sector> sectors{
      {.allegiances = {{"ImDv", "My Empire, East"}, {"Hf", "An outpost"}, {"Z2", "Zed Union"}}}};
  EXPECT_EQ(polity_name("ImDv", {}, sectors, some_lore()), "My Empire, East");
  EXPECT_EQ(polity_name("Im", {}, sectors, some_lore()), "My Empire");
  EXPECT_EQ(polity_name("Hv", {}, sectors, some_lore()), "Hive Federation");
  EXPECT_EQ(polity_name("Zz", {}, sectors, some_lore()), "Zed Union");
}

TEST(PolityName, OfAnUnnamedMemberIsItsFamilys) {
  EXPECT_EQ(polity_name("ImDd", {}, {}, some_lore()), "Third Imperium");
}

}  // namespace
}  // namespace starlane
