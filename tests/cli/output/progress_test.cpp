#include <gtest/gtest.h>

#include "cli/output/progress.hpp"

namespace starlane::cli {
namespace {

TEST(Progress, ShowsShareAndTimeLeft) {
  EXPECT_EQ(progress_line("Routing", 0.35, 11.2, 10), "Routing [###-------] 35%, 12 s left");
  EXPECT_EQ(progress_line("Routing", 0.01, 306, 0), "Routing 1%, 5 min 06 s left");
}

}  // namespace

}  // namespace starlane::cli
