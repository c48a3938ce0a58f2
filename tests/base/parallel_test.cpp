#include "base/parallel.hpp"

#include <gmock/gmock.h>

#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace starlane {
namespace {

TEST(ParallelFor, DoesEachPieceOnce) {
  for (const int threads : {0, 1, 5}) {
    std::vector<int> done(200);
    parallel_for(done.size(), threads, [&](std::size_t index) { ++done[index]; });
    EXPECT_THAT(done, ::testing::Each(1));
  }
}

TEST(ParallelFor, CutsARangeIntoChunksAndKeepsTheirOrder) {
  using ::testing::Pair;
  const auto ends = [](std::size_t begin, std::size_t end) { return std::pair(begin, end); };
  EXPECT_THAT(parallel_map_chunks(7, 3, 4, ends),
              ::testing::ElementsAre(Pair(0, 3), Pair(3, 6), Pair(6, 7)));
  EXPECT_THAT(parallel_map_chunks(3, 3, 4, ends), ::testing::ElementsAre(Pair(0, 3)));
  EXPECT_TRUE(parallel_map_chunks(0, 3, 4, ends).empty());
}

TEST(ParallelFor, ReportsTheFirstFailureWhateverTheTiming) {
  const auto fail_from_seven = [](std::size_t index) {
    if (index >= 7) throw std::runtime_error(std::to_string(index));
  };
  for (int round = 0; round < 20; ++round) {
    EXPECT_THAT([&] { parallel_for(100, 4, fail_from_seven); },
                ::testing::ThrowsMessage<std::runtime_error>(::testing::StrEq("7")));
  }
}

}  // namespace
}  // namespace starlane
