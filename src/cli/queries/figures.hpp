#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "cli/output/row.hpp"
#include "starlane/trade/results.hpp"

/// How the figures of a run appear in every command that prints them.
namespace starlane::cli {

/// A run's totals under the keys that scripts know them by.
std::vector<std::pair<std::string_view, std::int64_t>> keyed(const trade::Totals& totals);

/// Credits, passengers and tons.
Columns traffic_columns();
void add_traffic(Row& row, const trade::Traffic& traffic);

/// "1.20 T credits, 34.0 M passengers, 5,600 tons"
std::string yearly_text(const trade::Traffic& traffic);

/// `base` and exactly half of `whole`: a whole number, or one that ends in .5.
Cell half_of(std::int64_t whole, std::int64_t base = 0);

/// What percentage `part` is of `whole`; nothing if that is 0.
Cell percentage(std::int64_t part, std::int64_t whole);

/// A figure in two runs, and its change.
Columns change_columns();
void add_change(Row& row, std::int64_t before, std::int64_t after);

/// The worlds with any trade, by own and through trade together, busiest first.
std::vector<WorldId> busiest_ports(const trade::Results& results);

/// "Regina, Mora and 3 more"
std::string short_list(const std::vector<std::string>& items, std::size_t most);

}  // namespace starlane::cli
