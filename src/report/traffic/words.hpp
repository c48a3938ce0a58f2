#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "report/document/row.hpp"
#include "traffic/ship_class.hpp"

/// How numbers of ships appear in every answer that has them.
namespace starlane::report {

/// "about 11 tramps a week", "about 6 liners a year", "no ships"
std::string frequency_in_words(std::int64_t a_year, std::string_view noun);

/// "a, b and c"
std::string listed_with_and(const std::vector<std::string>& items);

/// "2 tramps, 1 liner and 3 couriers"; empty for none.
std::string ships_in_words(const traffic::ShipCounts& counts);

/// "3 hours", "5 days"
std::string wait_in_words(double days);

/// Each merchant class, `ships` for their sum, and `couriers`, which people see only
/// `with_couriers`.
Columns ship_count_columns(bool with_couriers);
void add_ship_counts(Row& row, const traffic::ShipCounts& counts);

}  // namespace starlane::report
