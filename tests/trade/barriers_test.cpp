#include "starlane/trade/barriers.hpp"

#include <gmock/gmock.h>

#include <algorithm>
#include <array>
#include <string>
#include <utility>
#include <vector>

#include "base/random.hpp"
#include "sample/generator.hpp"
#include "search/bounds/memory_history.hpp"
#include "starlane/base/error.hpp"
#include "starlane/settings/rules.hpp"
#include "trade/lane_finder.hpp"
#include "trade/naive_run.hpp"

namespace starlane::trade::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

/// Three great worlds in a column, a parsec apart.
class BarriersInALine : public ::testing::Test {
 protected:
  static Galaxy line_of(const std::array<std::string, 3>& allegiances) {
    std::vector<World> worlds(3);
    for (int place = 0; place < 3; ++place) {
      worlds[place].hex = {0, place - 2};
      worlds[place].uwp = "A000A00-F";
      worlds[place].allegiance = allegiances[place];
    }
    return {{{.name = "Home"}}, worlds};
  }

  Totals totals(const std::array<std::string, 3>& allegiances, const Barriers& barriers) const {
    return real_run(line_of(allegiances), rules, {.barriers = barriers}).results.totals;
  }

  const WorldId first{0};
  const WorldId middle{1};
  const WorldId last{2};
  Rules rules = settings::default_rules();
};

TEST_F(BarriersInALine, ACutRemovesTheLinkButNotThePair) {
  const Totals cut = totals({"Im", "Im", "Im"}, {.cuts = {{last, first}}});
  EXPECT_EQ(cut.links, 2);
  EXPECT_EQ(cut.traffic.routes, 3);
  EXPECT_EQ(cut.jumps, 4);

  const Totals apart = totals({"Im", "Im", "Im"}, {.cuts = {{first, last}, {middle, last}}});
  EXPECT_EQ(apart.pairs, 3);
  EXPECT_EQ(apart.unreachable, 2);
}

TEST_F(BarriersInALine, AnEmbargoRemovesLinkAndPairByCodeOrFamily) {
  const auto links_and_pairs = [&](const char* one, const char* other) {
    const Totals left = totals({"ImDd", "", "ZhCo"}, {.embargoes = {{one, other}}});
    EXPECT_EQ(left.links, left.pairs);
    return left.pairs;
  };
  EXPECT_EQ(links_and_pairs("Im", "Zh"), 2);
  EXPECT_EQ(links_and_pairs("ZhCo", "ImDd"), 2);
  EXPECT_EQ(links_and_pairs("--", "Zh"), 2);
  EXPECT_EQ(links_and_pairs("ImDc", "Zh"), 3);
  EXPECT_EQ(links_and_pairs("Im", "Im"), 3);
}

TEST_F(BarriersInALine, AnEmbargoSetsAProvinceAgainstTheRestOfItsPolity) {
  EXPECT_EQ(totals({"ImDd", "ImDd", "ImDd"}, {.embargoes = {{"Im", "ImDd"}}}).pairs, 3);
  EXPECT_EQ(totals({"ImDd", "ImDd", "ImDc"}, {.embargoes = {{"ImDd", "Im"}}}).pairs, 1);
  EXPECT_EQ(totals({"ImDd", "Im", "ImDc"}, {.embargoes = {{"Im", "ImDd"}}}).pairs, 1);
  // It is still of its polity in another embargo.
  const Barriers two{.embargoes = {{"Im", "ImDd"}, {"Im", "Zh"}}};
  EXPECT_EQ(totals({"ImDd", "ImDd", "Zh"}, two).pairs, 1);
  const Barriers both{.embargoes = {{"Im", "ImDd"}}, .provinces_on_both_sides = true};
  EXPECT_EQ(totals({"ImDd", "ImDd", "ImDd"}, both).pairs, 0);
}

TEST_F(BarriersInALine, ALaneGoesRoundThem) {
  const Galaxy galaxy = line_of({"Im", "NaHu", "Zh"});
  search::MemoryHistory history(3, 0, false);
  const auto lane_with = [&](const Barriers& barriers) {
    rules.min_btn = 99;
    const Results results = real_run(galaxy, rules, {.barriers = barriers}).results;
    LaneFinder finder(galaxy, rules, results, {}, history, barriers);
    return finder.find(first, last).value_or(Lane{}).stops;
  };
  EXPECT_THAT(lane_with({}), ElementsAre(first, last));
  EXPECT_THAT(lane_with({.cuts = {{first, last}}}), ElementsAre(first, middle, last));
  EXPECT_THAT(lane_with({.embargoes = {{"Im", "Zh"}}}), ElementsAre(first, middle, last));
  EXPECT_THAT(lane_with({.cuts = {{first, middle}}, .embargoes = {{"Im", "Zh"}}}), ElementsAre());
}

TEST_F(BarriersInALine, ACutMustNameWorldsOfTheGalaxy) {
  const Barriers barriers{.cuts = {{first, WorldId{3}}}};
  EXPECT_THAT([&] { totals({}, barriers); }, ThrowsMessage<Error>(HasSubstr("not in the galaxy")));
}

/// Family heads, members, the unaligned and a blank.
const std::array<std::string, 7> codes{"Im", "ImDd", "ImDc", "Zh", "ZhCo", "NaHu", ""};
const std::array<std::string, 8> embargo_sides{"Im",   "ImDd", "ImDc", "Zh",
                                               "ZhCo", "NaHu", "--",   "So"};

Galaxy patchwork_galaxy(std::uint64_t seed, Random& random) {
  const Galaxy plain = sample::generate_galaxy({.seed = seed, .columns = 14, .rows = 14});
  std::vector<World> worlds = plain.worlds();
  for (World& world : worlds) world.allegiance = random.pick(codes);
  return {plain.sectors(), worlds};
}

/// Cuts links that carry trade without them, so that every cut matters.
Barriers random_barriers(const Results& plain, Random& random) {
  Barriers barriers;
  for (int left = random.between(1, 12); left > 0; --left) {
    const LinkTrade& link = random.pick(plain.links);
    barriers.cuts.emplace_back(link.a, link.b);
  }
  for (int left = random.between(0, 4); left > 0; --left) {
    const std::string& side = random.pick(embargo_sides);
    barriers.embargoes.emplace_back(side, random.pick(embargo_sides));
  }
  return barriers;
}

void reorder(auto& entries, Random& random) {
  random.shuffle(entries);
  for (auto& [one, other] : entries) {
    if (random.percent(50)) std::swap(one, other);
  }
}

TEST(Barriers, GiveTheNaiveRunInAnyOrderOfEntries) {
  using search::Mode;
  const Rules rules = settings::parse_rules("trade.min_btn = 11");
  int with_fewer_pairs = 0;
  for (std::uint64_t seed = 0; seed < 12; ++seed) {
    Random random(seed);
    const Galaxy galaxy = patchwork_galaxy(seed, random);
    const Results plain = real_run(galaxy, rules).results;
    Barriers barriers = random_barriers(plain, random);
    const WholeRun expected = naive_run(galaxy, rules, barriers);
    ASSERT_LT(expected.results.totals.links, plain.totals.links);
    with_fewer_pairs += expected.results.totals.pairs < plain.totals.pairs ? 1 : 0;
    for (const Mode mode : {Mode::automatic, Mode::per_pair, Mode::shared}) {
      reorder(barriers.cuts, random);
      reorder(barriers.embargoes, random);
      const RunOptions options{
          .search = {.mode = mode}, .threads = random.between(1, 3), .barriers = barriers};
      ASSERT_TRUE(real_run(galaxy, rules, options) == expected) << "seed " << seed;
    }
  }
  EXPECT_GT(with_fewer_pairs, 5);
}

TEST(Barriers, HoldWhenARunIsReplayed) {
  Random random(1);
  const Galaxy galaxy = patchwork_galaxy(1, random);
  const Rules rules = settings::default_rules();
  RunOptions options{.barriers = random_barriers(real_run(galaxy, rules).results, random)};
  options.barriers.embargoes = {{"Im", "Zh"}};
  RouteBatch half = trade::Run(galaxy, rules, options).next_batch().value_or(RouteBatch{});
  ASSERT_GT(half.routes.size(), 20);
  half.routes.resize(half.routes.size() / 2);
  half.pairs_done = 0;

  trade::Run resumed(galaxy, rules, options);
  resumed.replay(half);
  EXPECT_TRUE(finish(resumed).results == naive_run(galaxy, rules, options.barriers).results);

  RouteBatch unbarred = trade::Run(galaxy, rules).next_batch().value_or(RouteBatch{});
  unbarred.pairs_done = 0;
  trade::Run barred(galaxy, rules, options);
  EXPECT_THAT([&] { barred.replay(unbarred); }, ThrowsMessage<Error>(HasSubstr("do not fit")));
}

}  // namespace
}  // namespace starlane::trade::testing
