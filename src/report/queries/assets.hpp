#pragma once

#include "report/document/row.hpp"
#include "trade/figures/assets.hpp"

namespace starlane::report {

/// Which columns people see, as a terminal has no room for all. JSON and CSV always have all.
enum class Focus { trade, figures };

/// `columns`, which people see only if `shown`.
Columns shown_if(bool shown, Columns columns);

Columns asset_columns();
void add_assets(Row& row, const trade::Assets& assets);

}  // namespace starlane::report
