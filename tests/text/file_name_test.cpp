#include "text/file_name.hpp"

#include <gtest/gtest.h>

namespace starlane::text {
namespace {

TEST(SafeFileName, KeepsOrdinaryNames) {
  EXPECT_EQ(safe_file_name("Aurencé's Reach (2)"), "Aurencé's Reach (2)");
}

TEST(SafeFileName, NeverLeavesItsFolderOrHides) {
  EXPECT_EQ(safe_file_name("../../up\\down"), "_.._up_down");
  EXPECT_EQ(safe_file_name(".."), "_");
  EXPECT_EQ(safe_file_name("-rf\n*. "), "rf__");
}

TEST(SafeFileName, AvoidsTheDevicesOfWindows) {
  EXPECT_EQ(safe_file_name("Con"), "_Con");
  EXPECT_EQ(safe_file_name("lpt1.old"), "_lpt1.old");
  EXPECT_EQ(safe_file_name("Conway"), "Conway");
}

TEST(SafeFileName, CutsALongNameBetweenCharacters) {
  std::string name;
  for (int i = 0; i < 200; ++i) name += "星";
  EXPECT_EQ(safe_file_name(name), name.substr(0, 120));
}

TEST(DistinctFileNames, NumbersNamesThatAFileSystemWouldConfuse) {
  DistinctFileNames names;
  EXPECT_EQ(names.claim("Café"), "Café");
  EXPECT_EQ(names.claim("CAFE\u0301"), "CAFE\u0301 2");
  EXPECT_EQ(names.claim("Café 2"), "Café 2 2");
}

}  // namespace
}  // namespace starlane::text
