#pragma once

#include <array>
#include <string>
#include <string_view>

#include "formats/scan.hpp"
#include "starlane/galaxy/world.hpp"

namespace starlane::formats {

/// Whether `word` is a standard two-letter remark, in any letter case.
bool is_trade_code(std::string_view word);

/// Whether `word` is a trade code, perhaps before a comma, or a note such as "(Vargr)4" or
/// "O:0102".
bool is_code_or_note(std::string_view word);

/// The codes that some lists write as one letter.
inline constexpr auto codes_with_initials =
    std::to_array<std::string_view>({"Ag", "Ba", "De", "In", "Po", "Ri", "Va", "Wa"});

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

/// All such codes of a UWP as it was written; none if it is no UWP.
std::string codes_implied_by(std::string_view uwp);

}  // namespace starlane::formats
