#include "calendar/date.hpp"

#include <gmock/gmock.h>

#include "starlane/base/error.hpp"

namespace starlane::calendar {
namespace {

TEST(Dates, ReadAsTheyAreWrittenOrTyped) {
  for (const char* text : {"007-1105", "7-1105", " 007 - 1105 ", "007–1105"}) {
    EXPECT_EQ(to_string(parse_date("--date", text)), "007-1105") << text;
  }
}

TEST(Dates, AreRefusedOutsideTheCalendar) {
  for (const char* text : {"", "1105", "000-1105", "366-1105", "1105-001", "1-1105-3", "1--5",
                           "+1-1105", "1-99999999999999999999", "2027-01-02"}) {
    EXPECT_FALSE(try_parse_date(text)) << text;
  }
  EXPECT_THAT([] { parse_date("--date", "366-1105"); },
              ::testing::ThrowsMessage<Error>(::testing::StartsWith("--date must be DAY-YEAR")));
}

TEST(Dates, RunOnIntoTheNextYear) {
  EXPECT_EQ(to_string(Date::of(360, 1105) + 14), "009-1106");
  EXPECT_EQ(Date::of(1, 1106) - Date::of(1, 1105), 365);
}

TEST(Weeks, DoNotStartAfreshWithTheYear) {
  const Week week = Week::of(Date::of(1, 1105));
  EXPECT_EQ(week.number, 365 * 1105 / 7);
  EXPECT_EQ(to_string(week.first_day()), "360-1104");
  EXPECT_EQ(to_string(week.last_day()), "001-1105");
  EXPECT_EQ(Week::of(Date::of(2, 1105)).number, week.number + 1);
}

}  // namespace
}  // namespace starlane::calendar
