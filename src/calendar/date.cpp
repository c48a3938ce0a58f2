#include "calendar/date.hpp"

#include <fmt/core.h>

#include <cassert>

#include "starlane/base/error.hpp"
#include "text/replace.hpp"
#include "text/scan.hpp"
#include "text/whole_number.hpp"

namespace starlane::calendar {
namespace {

std::optional<int> number_within(std::string_view digits, int least, int most) {
  digits = text::trim(digits);
  const auto number = text::is_number(digits) ? text::whole_number(digits) : std::nullopt;
  if (!number || *number < least || *number > most) return std::nullopt;
  return static_cast<int>(*number);
}

}  // namespace

std::string to_string(Date date) {
  assert(date.days >= 0);
  return fmt::format("{:03}-{}", date.day(), date.year());
}

std::optional<Date> try_parse_date(std::string_view text) {
  const std::string plain = text::with_plain_dashes(text);
  std::string_view rest = plain;
  const auto day = number_within(text::take_until(rest, '-'), 1, days_a_year);
  const auto year = number_within(rest, 0, last_year);
  return day && year ? std::optional(Date::of(*day, *year)) : std::nullopt;
}

Date parse_date(std::string_view label, std::string_view text) {
  if (const auto date = try_parse_date(text)) return *date;
  throw Error(ErrorKind::usage,
              fmt::format("{} must be DAY-YEAR with a day from 1 to {}, such as {}, not {}", label,
                          days_a_year, to_string(usual_start), text::excerpt(text)));
}

}  // namespace starlane::calendar
