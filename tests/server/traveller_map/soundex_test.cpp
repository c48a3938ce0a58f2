#include "server/traveller_map/soundex.hpp"

#include <gtest/gtest.h>

namespace starlane::server::traveller_map {
namespace {

TEST(Soundex, GivesTheTextbookCodes) {
  EXPECT_EQ(soundex("robert"), "r163");
  EXPECT_EQ(soundex("ashcraft"), "a261");
  EXPECT_EQ(soundex("tymczak"), "t522");
  EXPECT_EQ(soundex("pfister"), "p236");
  EXPECT_EQ(soundex("terra nova"), "t600");
  EXPECT_EQ(soundex("876-574"), "");
}

}  // namespace
}  // namespace starlane::server::traveller_map
