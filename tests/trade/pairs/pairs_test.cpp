#include "trade/pairs/pairs.hpp"

#include <fmt/core.h>
#include <gmock/gmock.h>

#include "sample/generator.hpp"
#include "starlane/base/error.hpp"
#include "starlane/settings/rules.hpp"
#include "trade/groundwork.hpp"

namespace starlane::trade::testing {
namespace {

TEST(FindPairs, TakesAsManyAsTheLimitAndSaysHowManyThereAreIfFarMore) {
  const Galaxy galaxy = sample::generate_galaxy({.seed = 3, .columns = 16, .rows = 16});
  const Rules rules = settings::default_rules();
  const Groundwork ground = lay_groundwork(galaxy, rules, {}, {}, 1);
  const std::int64_t count = ground.pairs.reachable + ground.pairs.unreachable;
  const auto find_up_to = [&](std::int64_t limit) {
    return find_pairs(ground.traders, Gravity(rules), BarrierIndex(galaxy, rules.allies, {}),
                      ground.links.components, rules.min_btn, 1, limit);
  };
  const auto refused_as = [](const std::string& words) {
    return ::testing::ThrowsMessage<Error>(::testing::HasSubstr(words));
  };
  EXPECT_EQ(find_up_to(count).reachable, ground.pairs.reachable);
  EXPECT_THAT([&] { find_up_to(count - 1); },
              refused_as(fmt::format("more than {} pairs", count - 1)));
  EXPECT_THAT([&] { find_up_to(count / 2); }, refused_as(fmt::format("about {} pairs", count)));
}

}  // namespace
}  // namespace starlane::trade::testing
