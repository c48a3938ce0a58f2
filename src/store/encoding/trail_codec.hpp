#pragma once

#include <string>
#include <string_view>

#include "trade/history/trail.hpp"

namespace starlane::store {

/// Appends a piece of a trail to `bytes`. Footprints are little-endian, and all else is a varint:
///
///     pairs  discounts  (footprint:2) x pairs  (2 * link + moves  [step if it moves]) x discounts
///
/// A discount *moves* if it is not of the same pair as the one before, or as the first of the
/// piece.
void encode_trail(const trade::Trail& trail, std::string& bytes);

/// Appends the pieces in `bytes` to `trail`. Returns false if they make no sense.
bool decode_trail(std::string_view bytes, trade::Trail& trail);

}  // namespace starlane::store
