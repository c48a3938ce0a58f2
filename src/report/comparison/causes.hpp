#pragma once

#include <cstddef>
#include <vector>

#include "campaign/queries/changes.hpp"
#include "report/document/page.hpp"
#include "report/document/row.hpp"

namespace starlane::report {

/// The causes of a difference for people, with a few of each kind: "Edited: Ruie: starport C to A".
std::vector<Page::Fact> cause_facts(const campaign::Changes& changes, std::size_t most_edits);

Columns cause_columns();

/// Every cause, with a row for each field of an edited world. Returns the number of all rows.
std::size_t write_causes(const Output& output, const campaign::Changes& changes, int limit,
                         int offset);

}  // namespace starlane::report
