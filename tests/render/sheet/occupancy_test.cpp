#include "render/sheet/occupancy.hpp"

#include <gtest/gtest.h>

namespace starlane::render {
namespace {

TEST(Occupancy, TakesOnlyTheRoomOfItsBoxesOnAPageOfAnySize) {
  for (const Point centre : {Point{8, 8}, Point{-40, -24}, Point{5000, 3000}}) {
    Occupancy room;
    const Box box = Box::around(centre, 2);
    room.add(box);
    EXPECT_FALSE(room.is_free(box.moved({3, 3})));
    EXPECT_DOUBLE_EQ(room.area_taken(box.moved({2, 0})), 8);
    for (int away = 4; away <= 8192; away *= 2) {
      EXPECT_TRUE(room.is_free(box.moved({1.0 * away, 0}))) << away;
      EXPECT_TRUE(room.is_free(box.moved({0, -1.0 * away}))) << away;
    }
  }
}

}  // namespace
}  // namespace starlane::render
