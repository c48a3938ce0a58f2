#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "campaign/queries/figures.hpp"
#include "report/document/json.hpp"
#include "report/document/row.hpp"
#include "report/document/schema.hpp"
#include "starlane/search/options.hpp"
#include "starlane/trade/results.hpp"

/// How the figures of a run appear in every answer that has them.
namespace starlane::report {

/// A run's totals under the keys that scripts know them by.
std::vector<std::pair<std::string_view, std::int64_t>> keyed(const trade::Totals& totals);

/// Credits, passengers and tons.
Columns traffic_columns();
void add_traffic(Row& row, const trade::Traffic& traffic);
void add_traffic(Row& row, const trade::TrafficShare& share);

/// "1.20 T credits, 34.0 M passengers, 5,600 tons"
std::string yearly_text(const trade::Traffic& traffic);

/// A whole number, or one that ends in .5.
Cell exactly(trade::Share share);

/// What percentage `part` is of `whole`; nothing if that is 0.
Cell percentage(std::int64_t part, std::int64_t whole);
Cell percentage(double part, double whole);

/// A figure in two runs, and its change.
Columns change_columns();
void add_change(Row& row, std::int64_t before, std::int64_t after);

/// The `search` object of runs and journeys.
JsonObject to_json(const search::Counters& counters);

Schema totals_schema();

}  // namespace starlane::report
