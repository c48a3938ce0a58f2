#pragma once

#include <string>
#include <string_view>

#include "trade/history/trail.hpp"

namespace starlane::store {

/// Appends each group of `trail` to `bytes`. Numbers are little-endian:
///
///     pairs:4  discounts:4  (footprint:2) x pairs  (link:4 price:4) x discounts
void encode_trail(const trade::Trail& trail, std::string& bytes);

/// Appends the groups in `bytes` to `trail`. Returns false if they are not whole groups.
bool decode_trail(std::string_view bytes, trade::Trail& trail);

}  // namespace starlane::store
