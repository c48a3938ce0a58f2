#pragma once

#include <set>
#include <string>

#include "starlane/galaxy/galaxy.hpp"

/// For the files that players get, and can read to the last byte.
namespace starlane::campaign {

/// The allegiance codes whose names a map or an answer may need.
std::set<std::string> codes_in_use(const Galaxy& galaxy);

/// Without what no answer shows. The authors' files still have their routes to hidden worlds and
/// their notes, and a name that is not of one of the `codes` may be that of a secret polity.
Galaxy only_what_is_shown(const Galaxy& galaxy, const std::set<std::string>& codes);

}  // namespace starlane::campaign
