#pragma once

#include <string>
#include <string_view>

#include "wiki/statistics/statistics.hpp"

/// What a wiki calls regions. All but `without_word` give wikitext.
namespace starlane::wiki {

/// "Reft" of "Reft Sector", as its page is "Reft Sector" and not "Reft Sector Sector".
std::string_view without_word(std::string_view name, std::string_view last_word);

/// A subsector without a name is called after its sector, as "Reft C", and a polity by its code.
std::string name_of(const Region& region);

/// A link to its page, if it can have one.
std::string link_to(const Region& region);

/// A link to the page that holds the summary of a sector or a subsector.
std::string link_to_summary(const Region& region);

/// What marks a subsector's rows in its sector's tables. No two of a sector have the same.
std::string mark_of(const Region& subsector);

}  // namespace starlane::wiki
