#include "render/drawing/culling.hpp"

#include <gtest/gtest.h>

#include <cstddef>

#include "base/random.hpp"

namespace starlane::render {
namespace {

constexpr Box culling_window{40, 40, 60, 60};

int winding_around(const Line& ring, Point point) {
  int winding = 0;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const Point a = ring[i] - point;
    const Point b = ring[(i + 1) % ring.size()] - point;
    if ((a.y <= 0) != (b.y <= 0) && ((a.x * b.y) - (a.y * b.x) > 0) == (b.y > 0)) {
      winding += b.y > 0 ? 1 : -1;
    }
  }
  return winding;
}

TEST(Culling, KeepsWhatARingCoversWithinTheWindow) {
  Random random(1);
  std::size_t left_out = 0;
  for (int trial = 0; trial < 200; ++trial) {
    Line ring(20);
    for (Point& point : ring) point = {1.0 * random.between(0, 100), 1.0 * random.between(0, 100)};
    Line kept;
    cut_corners_out_of_sight(ring, culling_window, kept);
    left_out += ring.size() - kept.size();
    const Point probe{random.between(40, 59) + 0.123, random.between(40, 59) + 0.4567};
    ASSERT_EQ(winding_around(kept, probe), winding_around(ring, probe)) << trial;
  }
  EXPECT_GT(left_out, 400);
}

TEST(Culling, DropsOnlyWhatLiesBeyondOneSide) {
  EXPECT_TRUE(is_out_of_sight({{0, 0}, {39, 50}, {0, 100}}, culling_window));
  EXPECT_FALSE(is_out_of_sight({{0, 50}, {100, 50}}, culling_window));
  EXPECT_FALSE(is_out_of_sight(culling_window.grown(5).corners(), culling_window));
}

}  // namespace
}  // namespace starlane::render
