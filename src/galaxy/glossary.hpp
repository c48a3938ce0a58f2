#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "starlane/galaxy/world.hpp"

namespace starlane {

/// One digit of a profile, in plain words.
struct SpelledDigit {
  std::string_view field;  ///< "Atmosphere"
  char digit = '?';
  std::string meaning;  ///< "dense"
};

/// The eight digits of the world's UWP, in their order.
std::vector<SpelledDigit> spell_profile(const World& world);

/// "Ri" gives "rich". What Starlane does not know stays as it is written.
std::vector<std::string> spell_remarks(const World& world);

/// The remarks that are two letters, spelt as "Ri" is, each once and sorted.
std::vector<std::string> trade_codes_of(const World& world);

/// "Ri" gives "rich"; empty for a code that Starlane does not know.
std::string_view spell_trade_code(std::string_view code);

/// The other way round: "Ri" and "rich" give "Ri". It takes the start of a name too, as in "High
/// pop", if only one starts so. Empty for anything else.
std::string_view trade_code_named(std::string_view name);

/// The digit for hydrographics alone, which does not tell what the oceans are of: "about 70 %".
std::string spell_ocean_cover(char digit);

/// "NS" gives "naval base" and "scout base".
std::vector<std::string> spell_bases(const World& world);

/// Such as "amber zone"; empty for a green one.
std::string_view spell_zone(char zone);

}  // namespace starlane
