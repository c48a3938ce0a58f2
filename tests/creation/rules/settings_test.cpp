#include "creation/rules/settings.hpp"

#include <gmock/gmock.h>

#include <string>
#include <utility>
#include <vector>

#include "creation/created.hpp"
#include "starlane/base/error.hpp"

namespace starlane::creation {
namespace {

TEST(Conditions, TakeListsRangesAndNumbers) {
  const Condition condition("Starport a-c AND atmosphere 0, 2–3, 12+", uwp_digits);
  for (const char* uwp : {"A700000-0", "C730000-0", "B7C0000-0", "B7F0000-0"})
    EXPECT_TRUE(condition.holds(uwp)) << uwp;
  for (const char* uwp : {"D700000-0", "A710000-0", "A7B0000-0"})
    EXPECT_FALSE(condition.holds(uwp)) << uwp;
}

TEST(HouseRules, ChangeTheWorlds) {
  const Rules rules =
      rules_with({"size.roll=8", "atmosphere.roll=0 + size", "starport.classes=B", "polities=0",
                  R"(tech_level.at_least=[["starport B", 25]])", "tech_level.zero_if=[]",
                  "density=10%", "styles.ours.openings=Ba Be Bi Bo", "styles.ours.middles=a e i o",
                  "styles.ours.endings=b c, d f", "style=ours"});
  const Galaxy galaxy = created(1, {}, rules);
  ASSERT_GT(galaxy.worlds().size(), 90U);
  for (const World& world : galaxy.worlds()) {
    EXPECT_THAT(world.uwp, ::testing::MatchesRegex("B88....-R"));
    EXPECT_THAT(world.name, ::testing::MatchesRegex("B[aeio]+[bcdf]"));
  }
}

TEST(HouseRules, AreRefusedWithTheirKeyAndTheCause) {
  const std::vector<std::pair<std::string, std::string>> faults{
      {"size.roll=2D+law", "law is not rolled before this"},
      {"law.roll=2D+starport", "a starport is no number"},
      {"law.roll=lots", "lots"},
      {"law.zero_if=goverment 0", "did you mean \"government\""},
      {"law.zero_if=size", "\"\" is no digit"},
      {"law.zero_if=size 5-2", "begin with its lowest"},
      {"law.modifiers=[3]", "a condition and a figure"},
      {"law.most=31", "from 0 to 30"},
      {"belts.most=10", "from 0 to 9"},
      {"starport.classes=AZ", "letters ABCDEX"},
      {"density=101", "or a percentage"},
      {"subsector_densities.Q=dense", "from A to P"},
      {"style=elvish", "mixed, alien"},
      {"styles.island.middles=a a a a", "4 different sounds"}};
  for (const auto& fault : faults) {
    const std::string key = "generate." + fault.first.substr(0, fault.first.find('='));
    EXPECT_THAT([&] { rules_with({fault.first}); },
                ::testing::ThrowsMessage<Error>(::testing::AllOf(
                    ::testing::HasSubstr(key), ::testing::HasSubstr(fault.second))));
  }
}

}  // namespace
}  // namespace starlane::creation
