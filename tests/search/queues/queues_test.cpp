#include <gtest/gtest.h>

#include <algorithm>
#include <utility>
#include <vector>

#include "base/random.hpp"
#include "search/queues/bucket_queue.hpp"
#include "search/queues/plateau_queue.hpp"

namespace starlane::search {
namespace {

TEST(Queues, NeverPassOverALowerKeyThanTheyAdmit) {
  for (const QueueKind kind : {QueueKind::buckets, QueueKind::heap}) {
    constexpr Cost width{8};
    Random random(1);
    BucketQueue queue(width, kind);
    std::vector<Cost> keys;
    for (int step = 0; step < 3000; ++step) {
      // Keys fall below those popped, and reach beyond the last bucket.
      keys.emplace_back(random.between(0, 100'000));
      queue.push(NodeId{keys.size() - 1}, keys.back());
      if (step % 3 == 0) continue;
      const Cost admitted = queue.least_key();
      ASSERT_LE(admitted, std::ranges::min(keys));
      ASSERT_LT(std::exchange(keys[queue.pop().value], infinite_cost), admitted + width);
    }
    queue.clear();
    EXPECT_EQ(queue.least_key(), infinite_cost);
  }
}

TEST(PlateauQueue, TakesTheLatestOfALevelFirstButNeverBeforeALowerKey) {
  PlateauQueue queue;
  queue.push(NodeId{0}, Cost{5});
  ASSERT_EQ(queue.pop(), NodeId{0});
  queue.push(NodeId{1}, Cost{6});
  queue.push(NodeId{2}, Cost{5});
  queue.push(NodeId{3}, Cost{5});
  queue.push(NodeId{4}, Cost{4});
  for (const int node : {4, 3, 2, 1}) EXPECT_EQ(queue.pop(), NodeId{node});
  EXPECT_EQ(queue.least_key(), infinite_cost);
}

}  // namespace
}  // namespace starlane::search
