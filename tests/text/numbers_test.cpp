#include <gtest/gtest.h>

#include <cstdint>
#include <limits>

#include "text/numbers.hpp"

namespace starlane::text {
namespace {

TEST(Numbers, ReadWellAtTheEdges) {
  EXPECT_EQ(grouped(std::numeric_limits<std::int64_t>::min()), "-9,223,372,036,854,775,808");
  EXPECT_EQ(grouped(-999), "-999");
  EXPECT_EQ(rounded(999'999), "999,999");
  EXPECT_EQ(rounded(999'600'000), "1.00 B");
  EXPECT_EQ(rounded(-45.64e12), "-45.6 T");
  EXPECT_EQ(rounded(2e15), "2,000 T");
  EXPECT_EQ(duration(0.012), "12 ms");
  EXPECT_EQ(duration(59.96), "1 min 00 s");
  EXPECT_EQ(duration(7380), "2 h 03 min");
}

}  // namespace

}  // namespace starlane::text
