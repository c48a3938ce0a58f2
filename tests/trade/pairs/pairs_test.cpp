#include "trade/pairs/pairs.hpp"

#include <fmt/core.h>
#include <gmock/gmock.h>

#include <cstdint>
#include <string>
#include <tuple>
#include <vector>

#include "sample/generator.hpp"
#include "starlane/base/error.hpp"
#include "starlane/settings/rules.hpp"
#include "trade/prepared_galaxy.hpp"

namespace starlane::trade::testing {
namespace {

TEST(FindPairs, TakesAsManyAsTheLimitAndSaysHowManyThereAreIfFarMore) {
  const Galaxy galaxy = sample::generate_galaxy({.seed = 3, .columns = 16, .rows = 16});
  const Rules rules = settings::default_rules();
  const PreparedGalaxy prepared = prepare_galaxy(galaxy, rules, {}, {}, 1);
  const Pairs pairs = find_pairs(paired_worlds(prepared), rules, 1);
  const std::int64_t count = pairs.reachable + pairs.unreachable;
  const auto find_up_to = [&](std::int64_t limit) {
    return find_pairs(paired_worlds(prepared), rules, 1, limit);
  };
  const auto refused_as = [](const std::string& words) {
    return ::testing::ThrowsMessage<Error>(::testing::HasSubstr(words));
  };
  EXPECT_EQ(find_up_to(count).reachable, pairs.reachable);
  EXPECT_THAT([&] { find_up_to(count - 1); },
              refused_as(fmt::format("more than {} pairs", count - 1)));
  EXPECT_THAT([&] { find_up_to(count / 2); }, refused_as(fmt::format("about {} pairs", count)));
}

TEST(FindPairs, OfChosenWorldsAreThoseAmongAllInTheSameOrder) {
  const Galaxy galaxy = sample::generate_galaxy({.seed = 3, .columns = 30, .rows = 16});
  const Rules rules = settings::default_rules();
  const PreparedGalaxy prepared = prepare_galaxy(galaxy, rules, {}, {}, 1);
  // A few worlds are tried in turn, and many are looked for in space.
  for (const unsigned one_in : {20U, 2U}) {
    IdVector<WorldId, bool> chosen(galaxy.worlds().size());
    for (const WorldId world : chosen.ids()) chosen[world] = world.value % one_in == 0;
    const auto listed = [&](const Pairs& pairs, bool only_chosen) {
      std::vector<std::tuple<int, search::NodeId, search::NodeId>> list;
      for (const auto& [btn, origin, partners] : pairs.groups) {
        for (const search::NodeId partner : partners) {
          if (only_chosen && !chosen[world_of(origin)] && !chosen[world_of(partner)]) continue;
          list.emplace_back(btn, origin, partner);
        }
      }
      return list;
    };
    const auto expected = listed(find_pairs(paired_worlds(prepared), rules, 1), true);
    EXPECT_FALSE(expected.empty());
    EXPECT_EQ(listed(find_pairs_of(chosen, paired_worlds(prepared), rules, 2), false), expected);
  }
}

}  // namespace
}  // namespace starlane::trade::testing
