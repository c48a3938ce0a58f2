#pragma once

#include <cstddef>

#include "cli/output/format.hpp"
#include "cli/queries/changes.hpp"
#include "store/tables/runs.hpp"

namespace starlane::cli {

/// Tells people what changed from one run to another, with at most `limit` rows a table.
void print_diff_page(Format format, const store::Change<store::RunInfo>& runs, Changes& changes,
                     std::size_t limit);

}  // namespace starlane::cli
