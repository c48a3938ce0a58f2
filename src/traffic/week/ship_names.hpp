#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "dice/fixed_dice.hpp"

namespace starlane::traffic {

/// What ships' names are made of. No list is empty.
struct ShipNames {
  using Lists = std::map<std::string, std::vector<std::string>, std::less<>>;

  Lists patterns;  ///< By the key of a class, or "patrols" or "pirates". Such as "{colour} {sky}".
  Lists words;

  /// Whether a pattern may name `list` although `words` lacks it.
  static bool is_built_in(std::string_view list) { return list == "port" || list == "number"; }

  /// Why no name can be made of it, if none can.
  std::optional<std::string> fault_in(std::string_view pattern) const;

  /// `port` is the name of the ship's home, and may be empty.
  std::string roll(std::string_view kind, std::string_view port, dice::FixedDice dice) const;
};

}  // namespace starlane::traffic
