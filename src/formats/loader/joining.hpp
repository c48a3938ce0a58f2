#pragma once

#include <vector>

#include "formats/loader/source.hpp"

/// One sector's worlds may be spread over several lists: a file a subsector, or a few additions.
namespace starlane::formats {

/// Makes each list that has no position comment an addition to the sector that it names, unless
/// the user or metadata put the two in different places.
void join_sources(std::vector<Source>& sources);

/// Drops from the additions the worlds that another list gives too. That is an error if the two
/// differ, as no order of files says which is right.
void settle_shared_hexes(Source& source);

}  // namespace starlane::formats
