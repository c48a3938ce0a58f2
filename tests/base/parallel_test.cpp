#include "base/parallel.hpp"

#include <gmock/gmock.h>

#include <stdexcept>
#include <string>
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
