#include "galaxy/world_names.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "starlane/base/error.hpp"

namespace starlane {
namespace {

using ::testing::HasSubstr;

class NamingWorlds : public ::testing::Test {
 protected:
  /// The world's label, or the complaint.
  std::string found(std::string_view query) const {
    try {
      return world_label(galaxy, WorldNames(galaxy).find(query));
    } catch (const Error& error) {
      return error.what();
    }
  }

  static World world(int sector, LocalHex hex, const std::string& name) {
    return {.hex = to_hex({sector, 0}, hex), .name = name};
  }

  const Galaxy galaxy{
      {{.position = {0, 0},
        .name = "Outer Reach",
        .other_names = {"Zhdant"},
        .abbreviation = "Oute"},
       {.position = {1, 0}, .name = "Unnamed"},
       {.position = {2, 0}, .name = "Unnamed"}},
      {world(0, {19, 10}, "Aurencé"), world(0, {1, 1}, "Haven"), world(0, {2, 2}, ""),
       world(0, {3, 3}, "Oute 1910"), world(0, {4, 4}, "Depot 2000"), world(0, {5, 5}, "Sól"),
       world(0, {6, 6}, "Sol"), world(1, {1, 1}, "Haven"), world(2, {1, 1}, "Far (Old), End")}};
};

TEST_F(NamingWorlds, TakesEveryWayToNameAWorld) {
  for (const char* query :
       {"Aurencé", "AURENCE", " aurence ", "outer reach 1910", "Oute 1910", "OUTE1910",
        "Zhdant 1910", "0,0 1910", "Aurence, Oute", "Aurencé (Outer Reach 1910)"}) {
    EXPECT_EQ(found(query), "Aurencé (Outer Reach 1910)") << query;
  }
  EXPECT_EQ(found("Oute 0202"), "Outer Reach 0202");
  EXPECT_EQ(found("depot 2000"), "Depot 2000 (Outer Reach 0404)");
}

TEST_F(NamingWorlds, EveryLabelNamesItsWorldAgain) {
  for (const WorldId id : galaxy.worlds().ids()) {
    EXPECT_EQ(found(world_label(galaxy, id)), world_label(galaxy, id));
  }
}

TEST_F(NamingWorlds, AnExactSpellingSettlesATie) {
  EXPECT_EQ(found("Sól"), "Sól (Outer Reach 0505)");
  EXPECT_THAT(found("sol"), HasSubstr("ambiguous"));
}

TEST_F(NamingWorlds, ListsCandidatesThatCanBeTypedBack) {
  EXPECT_THAT(found("haven"), HasSubstr("Haven (Outer Reach 0101), Haven (1,0 0101)"));
  EXPECT_THAT(found("Unnamed 0101"), HasSubstr("Haven (1,0 0101), Far (Old), End (2,0 0101)"));
  EXPECT_EQ(found("Haven (1,0 0101)"), "Haven (Unnamed 0101)");
}

TEST_F(NamingWorlds, SaysWhatIsUnknown) {
  EXPECT_THAT(found("Aurnece"), HasSubstr(R"(did you mean "Aurencé"?)"));
  EXPECT_THAT(found("Outer Raech 1910"), HasSubstr(R"(did you mean "Outer Reach 1910"?)"));
  EXPECT_EQ(found("Oute 0909"), "there is no world at Outer Reach 0909");
  EXPECT_EQ(found("Oute 3301"), "there is no world at Outer Reach 3301");
  EXPECT_THAT(found(" "), HasSubstr("empty"));
}

}  // namespace
}  // namespace starlane
