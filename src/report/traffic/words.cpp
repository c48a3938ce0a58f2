#include "report/traffic/words.hpp"

#include <fmt/core.h>

#include <array>
#include <cmath>
#include <cstddef>
#include <vector>

#include "text/numbers.hpp"
#include "traffic/figures/sailings.hpp"

namespace starlane::report {

using traffic::ShipClass;

std::string frequency_in_words(std::int64_t a_year, std::string_view noun) {
  if (a_year == 0) return fmt::format("no {}s", noun);
  struct Period {
    std::string_view name;
    int in_a_year;
    std::int64_t least;  ///< With fewer ships in it, rounding would mislead.
  };
  constexpr std::array periods{Period{"day", 365, 20}, Period{"week", traffic::weeks_a_year, 2},
                               Period{"month", 12, 2}};
  Period period{"year", 1, 1};
  for (const Period& shorter : periods) {
    if (a_year < shorter.least * shorter.in_a_year) continue;
    period = shorter;
    break;
  }
  const std::int64_t count = (a_year + (period.in_a_year / 2)) / period.in_a_year;
  return fmt::format("about {} a {}", text::counted(count, noun), period.name);
}

std::string listed_with_and(const std::vector<std::string>& items) {
  std::string words;
  for (std::size_t at = 0; at < items.size(); ++at)
    words += (at == 0 ? "" : at + 1 == items.size() ? " and " : ", ") + items[at];
  return words;
}

std::string ships_in_words(const traffic::ShipCounts& counts) {
  std::vector<std::string> classes;
  for (const ShipClass ships : traffic::classes_by_size) {
    if (counts[ships] > 0) classes.push_back(text::counted(counts[ships], noun_of(ships)));
  }
  return listed_with_and(classes);
}

std::string wait_in_words(double days) {
  const std::int64_t hours = std::llround(days * 24);
  if (hours == 0) return "under an hour";
  if (hours < 48) return text::counted(hours, "hour");
  return text::counted(std::llround(days), "day");
}

Columns ship_count_columns(bool with_couriers) {
  Columns columns;
  for (const ShipClass ships : traffic::merchant_classes)
    columns.emplace_back(std::string(key_of(ships)), std::string(title_of(ships)));
  return columns + Columns{{"ships", "Ships"}, {"couriers", with_couriers ? "Couriers" : ""}};
}

void add_ship_counts(Row& row, const traffic::ShipCounts& counts) {
  for (const ShipClass ships : traffic::merchant_classes) row.emplace_back(counts[ships]);
  extend(row, {counts.merchants(), counts[ShipClass::couriers]});
}

}  // namespace starlane::report
