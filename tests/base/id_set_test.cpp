#include "base/id_set.hpp"

#include <gtest/gtest.h>

#include <set>

#include "base/random.hpp"
#include "starlane/base/id.hpp"

namespace starlane {
namespace {

using Item = Id<struct ItemKind>;

TEST(IdSet, GivesEachIdOnceInOrderAndIsThenEmpty) {
  Random random(1);
  for (const std::size_t limit : {1, 64, 65, 1000}) {
    IdSet<Item> set(limit);
    for (const int count : {30, 0, 1, 500, 3}) {
      std::set<Item> inserted;
      for (int i = 0; i < count; ++i) set.insert(*inserted.emplace(random.below(limit)).first);
      std::vector<Item> drained;
      set.drain([&](Item item) { drained.push_back(item); });
      EXPECT_TRUE(std::ranges::equal(drained, inserted)) << limit << ", " << count;
    }
  }
}

}  // namespace
}  // namespace starlane
