#pragma once

#include <cstddef>

#include "campaign/queries/changes.hpp"
#include "report/document/page.hpp"
#include "report/document/row.hpp"

namespace starlane::report {

Columns handover_columns();

/// A row for each world that changed hands. Returns the number of all rows.
std::size_t write_handovers(const Output& output, const campaign::Changes& changes, int limit,
                            int offset);

/// For people: a row for each loser and winner, with up to `most_named` of the worlds.
void write_handover_summary(Page& page, const campaign::Changes& changes, std::size_t most_named);

}  // namespace starlane::report
