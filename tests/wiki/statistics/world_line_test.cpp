#include "wiki/statistics/world_line.hpp"

#include <gmock/gmock.h>

namespace starlane::wiki {
namespace {

using ::testing::ElementsAre;
using ::testing::FieldsAre;
using ::testing::Optional;

TEST(StellarData, IsCountedInOldAndNewNotations) {
  EXPECT_THAT(stars_in("F7 V BD M3 V D"), FieldsAre(4, "F"));
  EXPECT_THAT(stars_in("G2 D"), FieldsAre(1, "G"));
  EXPECT_THAT(stars_in("K0V D"), FieldsAre(2, "K"));
  EXPECT_THAT(stars_in("DA [M4 V] *M1 VI"), FieldsAre(3, "D"));
  EXPECT_THAT(stars_in("BH M2 Ia"), FieldsAre(2, "BH"));
  EXPECT_THAT(stars_in("Xb:1910 ( ?"), FieldsAre(0, ""));
}

TEST(Remarks, NameNativesAndSharesOfSophonts) {
  EXPECT_THAT(remarks_in("Ri,(Old Ones)4  O:1910 )"),
              ElementsAre("Ri", "(Old Ones)4", "O:1910", ")"));
  EXPECT_THAT(natives_in("(Old Ones)4"), Optional(std::string_view("Old Ones")));
  EXPECT_THAT(natives_in("[Vorn]"), Optional(std::string_view("Vorn")));
  for (const char* remark : {"Di(Varaku)", "(minor)", "()", "(open"})
    EXPECT_FALSE(natives_in(remark)) << remark;
  EXPECT_THAT(sophont_share_in("Varg3"), Optional(FieldsAre("Varg", 30)));
  EXPECT_THAT(sophont_share_in("Asla0"), Optional(FieldsAre("Asla", 5)));
  EXPECT_THAT(sophont_share_in("DroyW"), Optional(FieldsAre("Droy", 100)));
  for (const char* remark : {"O:191", "Ruins", "RsA"})
    EXPECT_FALSE(sophont_share_in(remark)) << remark;
}

}  // namespace
}  // namespace starlane::wiki
