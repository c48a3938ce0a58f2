#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "starlane/base/id.hpp"
#include "starlane/base/short_text.hpp"
#include "starlane/hex/hex.hpp"

namespace starlane {

/// A world's place in world order within its galaxy.
using WorldId = Id<struct WorldKind>;

/// The digits of a Universal World Profile. Unknown digits are 0.
struct Profile {
  char starport = '?';
  int size = 0;
  int atmosphere = 0;
  int hydrographics = 0;
  int population = 0;
  int government = 0;
  int law = 0;
  int tech_level = 0;
};

/// What Traveller 5 adds to a world's line. Each is empty where the file has none.
struct Extensions {
  ShortText<7> importance;    ///< As written, such as "{ 4 }". The trade model computes its own.
  ShortText<7> economic;      ///< Such as "(D7E+5)".
  ShortText<7> cultural;      ///< Such as "[9C6D]".
  ShortText<15> nobility;     ///< Such as "BcCeF".
  std::optional<int> worlds;  ///< How many the system has.

  friend bool operator==(const Extensions&, const Extensions&) = default;
};

/// One line of a sector file, in the same form whatever the file's format. Text is UTF-8.
struct World {
  Hex hex;
  std::string name;                  ///< Empty if it has none.
  std::string uwp = R"(???????-?)";  ///< Nine characters, upper case.
  std::string remarks;
  std::string bases;        ///< Second Survey letters, such as "NS".
  char zone = 'G';          ///< Upper case; 'G' where the file gives none.
  std::string pbg = "???";  ///< Population multiplier, belts, gas giants.
  std::string allegiance = "--";
  std::string stars;
  bool anomaly = false;  ///< The line is marked `{Anomaly}`.
  bool deep_space_station = false;
  Extensions extensions;

  friend bool operator==(const World&, const World&) = default;
};

/// The value of an eHex digit; 0 for `X`, `?` and anything else unknown.
int ehex_value(char digit);

Profile profile_of(const World& world);

/// Whether `code` is a whole word of the remarks, in any letter case.
bool has_code(const World& world, std::string_view code);

bool has_gas_giant(const World& world);

}  // namespace starlane
