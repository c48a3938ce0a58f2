#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

/// The Imperial calendar: years of 365 numbered days.
namespace starlane::calendar {

inline constexpr int days_a_week = 7;
inline constexpr int days_a_year = 365;
inline constexpr int last_year = 99'999;

/// A day, counted from 001-0.
struct Date {
  std::int64_t days = 0;

  static constexpr Date of(int day, int year) {
    return {(std::int64_t{days_a_year} * year) + day - 1};
  }
  constexpr int day() const { return static_cast<int>(days % days_a_year) + 1; }
  constexpr int year() const { return static_cast<int>(days / days_a_year); }

  friend constexpr Date operator+(Date date, std::int64_t later) { return {date.days + later}; }
  friend constexpr std::int64_t operator-(Date a, Date b) { return a.days - b.days; }
  friend constexpr auto operator<=>(Date, Date) = default;
};

/// Seven days that share their dice. Weeks run on across the turn of the year.
struct Week {
  std::int64_t number = 0;

  static constexpr Week of(Date date) { return {date.days / days_a_week}; }
  constexpr Date first_day() const { return {number * days_a_week}; }
  constexpr Date last_day() const { return first_day() + (days_a_week - 1); }

  friend constexpr auto operator<=>(Week, Week) = default;
};

/// Today, until the referee says otherwise.
inline constexpr Date usual_start = Date::of(1, 1105);

/// Such as "001-1105".
std::string to_string(Date date);

/// Reads DAY-YEAR. None unless all of `text` is a date.
std::optional<Date> try_parse_date(std::string_view text);

/// Throws an `Error` that starts with `label`, which is what the user calls the date.
Date parse_date(std::string_view label, std::string_view text);

}  // namespace starlane::calendar
