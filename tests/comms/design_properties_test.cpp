#include <gtest/gtest.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <utility>
#include <vector>

#include "base/random.hpp"
#include "comms/scenes.hpp"

namespace starlane::testing {
namespace {

using comms::Link;

/// What the promise means for the polity "Po" of a scene, worked out by plain searches.
class PlainJudge {
 public:
  struct Verdict {
    std::int64_t pairs = 0;
    std::int64_t joined_pairs = 0;
    std::int64_t jumps = 0;
    std::int64_t least_jumps = 0;
    bool is_kept = true;
  };

  explicit PlainJudge(const Scene& scene) : promise_(scene.rules.promise) {
    const Galaxy galaxy = scene.galaxy();
    std::vector<WorldId> open;
    for (const WorldId id : galaxy.worlds().ids()) {
      const World& world = galaxy.worlds()[id];
      if (world.allegiance != "Po" || world.zone == 'R') continue;
      for (const WorldId other : open) {
        if (distance(world.hex, galaxy.worlds()[other].hex) <= promise_.jump)
          possible.push_back({other, id});
      }
      open.push_back(id);
      if (world.remarks == "Cp") hubs_.push_back(id);
      if (world.remarks == "Cp" || world.uwp[4] == '4' || world.bases == "NW") keys_.push_back(id);
    }
    const Neighbours neighbours = neighbours_over(possible);
    for (const WorldId key : keys_) least_[key] = jumps_from(key, neighbours);
  }

  Verdict judge(const std::vector<Link>& links) const {
    const Neighbours neighbours = neighbours_over(links);
    Verdict verdict;
    for (const WorldId hub : hubs_) {
      const auto jumps = jumps_from(hub, neighbours);
      for (const WorldId key : keys_) {
        if (!least_.at(hub).contains(key)) continue;
        const int least = least_.at(hub).at(key);
        const bool is_pair = hub < key && std::ranges::binary_search(hubs_, key);
        verdict.pairs += is_pair ? 1 : 0;
        if (!jumps.contains(key)) {
          verdict.is_kept = false;
          continue;
        }
        if (is_pair || nearest_hub_to(key) == hub)
          verdict.is_kept &= is_within(jumps.at(key) - promise_.detour, least);
        if (!is_pair) continue;
        ++verdict.joined_pairs;
        verdict.jumps += jumps.at(key);
        verdict.least_jumps += least;
      }
    }
    verdict.is_kept &= is_within(verdict.jumps, verdict.least_jumps);
    return verdict;
  }

  /// Whether the links join all key worlds that can be joined, also where there is no hub.
  bool joins_all(const std::vector<Link>& links) const {
    const Neighbours neighbours = neighbours_over(links);
    return std::ranges::all_of(keys_, [&](WorldId key) {
      const auto jumps = jumps_from(key, neighbours);
      return std::ranges::all_of(keys_, [&](WorldId other) {
        return jumps.contains(other) == least_.at(key).contains(other);
      });
    });
  }

  bool has_a_hub(const Link& link, const Neighbours& neighbours) const {
    const auto jumps = jumps_from(link.a, neighbours);
    return std::ranges::any_of(hubs_, [&](WorldId hub) { return jumps.contains(hub); });
  }

  bool is_possible(const Link& link) const {
    return std::ranges::count(possible, Link{link.a, link.b}) == 1;
  }

  std::vector<Link> possible;

 private:
  bool is_within(std::int64_t jumps, std::int64_t least) const {
    return jumps * 1000 <= least * promise_.stretch.thousandths;
  }

  WorldId nearest_hub_to(WorldId key) const {
    const std::map<WorldId, int>& least = least_.at(key);
    return std::ranges::min(hubs_, {},
                            [&](WorldId hub) { return least.contains(hub) ? least.at(hub) : 999; });
  }

  comms::Promise promise_;
  std::vector<WorldId> hubs_;
  std::vector<WorldId> keys_;
  std::map<WorldId, std::map<WorldId, int>> least_;
};

std::vector<Link> charted_in(const Scene& scene) {
  const Galaxy galaxy = scene.galaxy();
  std::vector<Link> links;
  for (const ChartedRoute& route : scene.routes) {
    const Link link{galaxy.world_at(std::min(route.from, route.to)).value_or(WorldId{}),
                    galaxy.world_at(std::max(route.from, route.to)).value_or(WorldId{})};
    if (link.a != link.b && galaxy.worlds()[link.a].allegiance == "Po" &&
        galaxy.worlds()[link.b].allegiance == "Po" && std::ranges::count(links, link) == 0)
      links.push_back(link);
  }
  return links;
}

void expect_rating(const comms::Rating& rating, const PlainJudge& judge,
                   const std::vector<Link>& links) {
  const PlainJudge::Verdict verdict = judge.judge(links);
  EXPECT_EQ(rating.links, links.size());
  EXPECT_EQ(rating.stations, neighbours_over(links).size());
  EXPECT_EQ(rating.pairs, verdict.pairs);
  EXPECT_EQ(rating.joined_pairs, verdict.joined_pairs);
  EXPECT_EQ(rating.jumps, verdict.jumps);
  EXPECT_EQ(rating.least_jumps, verdict.least_jumps);
}

TEST(RandomNetworks, KeepTheirPromiseAndStateTheirFigures) {
  for (std::uint64_t seed = 1; seed <= 16; ++seed) {
    SCOPED_TRACE(seed);
    const Scene scene = random_scene(seed);
    const comms::Network network = scene.design();
    const PlainJudge judge(scene);
    ASSERT_TRUE(network.has_capitals);
    EXPECT_TRUE(judge.judge(network.links).is_kept);
    EXPECT_TRUE(judge.joins_all(network.links));
    for (const Link& link : network.links) EXPECT_TRUE(judge.is_possible(link));
    expect_rating(network.rating, judge, network.links);
    expect_rating(network.charted, judge, charted_in(scene));
  }
}

TEST(RandomNetworks, HaveNoLinkToSpare) {
  for (std::uint64_t seed = 21; seed <= 24; ++seed) {
    SCOPED_TRACE(seed);
    const Scene scene = random_scene(seed);
    const std::vector<Link> links = scene.design().links;
    const PlainJudge judge(scene);
    const Neighbours neighbours = neighbours_over(links);
    ASSERT_GT(links.size(), 10);
    for (const Link& link : links) {
      if ((link.charted && scene.rules.from_charted) || !judge.has_a_hub(link, neighbours))
        continue;
      std::vector<Link> fewer = links;
      std::erase(fewer, link);
      EXPECT_FALSE(judge.judge(fewer).is_kept);
    }
  }
}

TEST(RandomNetworks, KeepEveryChartedRouteThatACourierCanFlyIfAskedTo) {
  for (std::uint64_t seed = 31; seed <= 36; ++seed) {
    Scene scene = random_scene(seed);
    scene.rules.from_charted = true;
    const comms::Network network = scene.design();
    const PlainJudge judge(scene);
    for (const Link& link : charted_in(scene)) {
      EXPECT_EQ(std::ranges::count(network.links, Link{link.a, link.b, true}),
                judge.is_possible(link) ? 1 : 0);
    }
  }
}

TEST(RandomNetworks, AreTheSameForShuffledInputAndAnyThreads) {
  for (std::uint64_t seed = 41; seed <= 46; ++seed) {
    Scene scene = random_scene(seed);
    const comms::Networks networks = scene.design_all();
    ASSERT_EQ(networks.size(), 2);
    Random random(seed);
    random.shuffle(scene.worlds);
    random.shuffle(scene.routes);
    for (ChartedRoute& route : scene.routes) std::swap(route.from, route.to);
    EXPECT_TRUE(scene.design_all(3) == networks) << seed;
  }
}

TEST(RandomNetworks, HaveFewerLinksForMoreStretch) {
  Scene scene = random_scene(7);
  scene.rules.from_charted = false;
  std::vector<std::size_t> links;
  for (const int thousandths : {1000, 1100, 2000}) {
    scene.rules.promise = {Parsecs{4}, {thousandths}, 3};
    links.push_back(scene.design().links.size());
  }
  EXPECT_GT(links[0], links[1]);
  EXPECT_GT(links[1], links[2]);
}

}  // namespace
}  // namespace starlane::testing
