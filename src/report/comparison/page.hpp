#pragma once

#include <cstddef>

#include "campaign/queries/changes.hpp"
#include "report/document/page.hpp"

namespace starlane::report {

/// Tells people what changed from one run to another, with at most `limit` rows a table. Returns
/// whether that left any out.
bool write_changes_page(Page& page, const campaign::Changes& changes, std::size_t limit);

}  // namespace starlane::report
