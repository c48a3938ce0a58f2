#include "jump/jump_graph.hpp"

#include <gtest/gtest.h>

#include <optional>
#include <utility>
#include <vector>

#include "base/random.hpp"

namespace starlane::jump {
namespace {

using search::NodeId;
using Ends = std::vector<std::pair<NodeId, NodeId>>;

class JumpGraphs : public ::testing::Test {
 protected:
  JumpGraphs() {
    Random random(1);
    for (int x = -20; x < 20; ++x) {
      for (int y = -20; y < 20; ++y) {
        if (random.percent(40)) open.emplace_back(hexes.size());
        hexes.push_back({x, y});
      }
    }
    for (const NodeId a : open) {
      for (const NodeId b : open) {
        if (a < b && distance(hexes[a], hexes[b]) <= range && !refused(a, b))
          expected.emplace_back(a, b);
      }
    }
  }

  static bool refused(NodeId a, NodeId b) { return (a.value + b.value) % 5 == 0; }

  std::optional<JumpGraph> build(std::size_t most_links, int threads) const {
    const HexIndex<NodeId> index(open, [&](NodeId node) { return hexes[node]; });
    return build_jump_graph(hexes, index,
                            {.range = range, .most_links = most_links, .threads = threads},
                            [](NodeId a, NodeId b, Parsecs length) -> std::optional<search::Link> {
                              if (refused(a, b)) return std::nullopt;
                              return search::Link{a, b, Cost{length.value}, Cost{length.value}};
                            });
  }

  const Parsecs range{3};
  IdVector<NodeId, Hex> hexes;
  std::vector<NodeId> open;
  Ends expected;
};

TEST_F(JumpGraphs, LinkTheOpenNodesInRangeInOrderUnlessRefused) {
  for (const int threads : {1, 3}) {
    const auto built = build(expected.size(), threads);
    if (!built) FAIL();
    Ends found;
    for (const search::Link& link : built->graph.links()) {
      found.emplace_back(link.a, link.b);
      const auto& points = built->embedding.points;
      ASSERT_EQ(link.cost.value, search::steps_between(points[link.a], points[link.b]));
    }
    EXPECT_EQ(found, expected);
  }
}

TEST_F(JumpGraphs, AreNotBuiltWithALinkTooMany) {
  EXPECT_FALSE(build(expected.size() - 1, 2).has_value());
}

}  // namespace
}  // namespace starlane::jump
