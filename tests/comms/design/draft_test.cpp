#include "comms/design/draft.hpp"

#include <gtest/gtest.h>

#include <vector>

#include "base/random.hpp"
#include "comms/scenes.hpp"

namespace starlane::comms {
namespace {

constexpr int draft_nodes = 30;

void expect_exact(const Draft& draft, const IdVector<SourceId, NodeId>& sources) {
  std::vector<Link> links;
  for (const auto& [a, b] : draft.links()) links.push_back({WorldId{a.value}, WorldId{b.value}});
  const testing::Neighbours neighbours = testing::neighbours_over(links);
  for (const SourceId source : sources.ids()) {
    const auto jumps = testing::jumps_from(WorldId{sources[source].value}, neighbours);
    for (int node = 0; node < draft_nodes; ++node) {
      const auto plain = jumps.find(WorldId{node});
      ASSERT_EQ(draft.jumps(source, NodeId{node}),
                plain == jumps.end() ? unreached : plain->second);
    }
  }
}

TEST(Draft, KeepsItsJumpsExactThroughAnyChanges) {
  Random random(5);
  const IdVector<SourceId, NodeId> sources{NodeId{0}, NodeId{7}, NodeId{19}};
  Draft draft(draft_nodes, sources);
  for (int change = 0; change < 400; ++change) {
    std::vector<Ends> links = draft.links();
    if (links.size() < 34) {
      const Ends link =
          ends_of(NodeId{random.below(draft_nodes)}, NodeId{random.below(draft_nodes)});
      if (link.first != link.second && !draft.has(link.first, link.second)) draft.add({&link, 1});
    } else {
      random.shuffle(links);
      links.resize(random.between(1, 4));
      draft.sample_removal(links, 2, [](auto) { return true; });
      const bool removed = draft.try_to_remove(links, [&](auto) { return random.percent(85); });
      EXPECT_EQ(draft.has(links[0].first, links[0].second), !removed);
      if (removed && random.percent(30)) draft.put_back(links);
    }
    ASSERT_NO_FATAL_FAILURE(expect_exact(draft, sources)) << change;
  }
}

}  // namespace
}  // namespace starlane::comms
