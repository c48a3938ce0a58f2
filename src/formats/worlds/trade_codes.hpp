#pragma once

#include <string>
#include <string_view>

#include "formats/scan.hpp"
#include "starlane/galaxy/world.hpp"

namespace starlane::formats {

/// Whether `word` is a standard two-letter remark, in any letter case.
bool is_trade_code(std::string_view word);

/// Whether several of `words` are in lower case and are no trade codes.
bool reads_as_sentence(Words words);

/// Remarks with single spaces between them, and trade codes in their usual case. What stands in
/// brackets is left as it is.
std::string standard_remarks(std::string_view remarks);

/// The codes that bear on trade, follow from the world's UWP and are not among its remarks,
/// separated by spaces. An unknown digit implies nothing.
std::string missing_trade_codes(const World& world);

/// The codes among its remarks that depend on the UWP alone, and that a known digit rules out.
std::string stale_trade_codes(const World& world);

/// Takes those out of its remarks.
void drop_stale_trade_codes(World& world);

}  // namespace starlane::formats
