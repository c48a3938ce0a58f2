#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "trading/rules/goods.hpp"

// The cells of a table of goods, as people type them and spreadsheets save them. Each reader throws
// an `Error` that says what is wrong with the cell, but not where that is.
namespace starlane::trading {

inline constexpr Credits dearest_good{1'000'000'000};

/// "25000", "25,000", "25.000", "Cr 25 000", "25000.00"
Credits read_price_cell(std::string_view cell);

/// "2Dx5", "10", "10.0"
dice::Throw read_tons_cell(std::string_view cell);

/// "11", "11-13", "11, 14"; none for an empty cell.
std::vector<int> read_rolls_cell(std::string_view cell);

/// "Ag Ga", "Agricultural, Garden", "Amber zone", "All"
std::vector<Trait> read_traits_cell(std::string_view cell);

/// "Ht+2 In+3", "Industrial +2, Red zone −4"
std::vector<Modifier> read_modifiers_cell(std::string_view cell);

/// Whether Starlane knows what worlds have it, rather than only looking for it in their remarks.
bool is_known_trait(const Trait& trait);

}  // namespace starlane::trading
