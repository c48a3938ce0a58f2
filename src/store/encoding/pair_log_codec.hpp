#pragma once

#include <string>
#include <string_view>

#include "trade/history/pair_log.hpp"

namespace starlane::store {

/// Appends a piece of a pair log to `bytes`. Outcomes are little-endian, and all else is a varint:
///
///     pairs  discounts  (outcome:2) x pairs  (2 * link + moves  [step if it moves]) x discounts
///
/// A discount *moves* if it is not of the same pair as the one before, or as the first of the
/// piece.
void encode_pair_log(const trade::PairLog& pair_log, std::string& bytes);

/// Appends the pieces in `bytes` to `pair_log`. Returns false if they make no sense.
bool decode_pair_log(std::string_view bytes, trade::PairLog& pair_log);

}  // namespace starlane::store
