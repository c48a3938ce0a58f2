#pragma once

#include <cstddef>
#include <iterator>
#include <string_view>

#include "dice/fixed_dice.hpp"

/// All chance in this part comes from here. It is integer arithmetic alone, so a seed gives the
/// same on every platform, provided that no two draws are operands of one expression.
namespace starlane::creation {

using Dice = dice::FixedDice;

inline Dice dice_for(dice::Seed seed, Hex place, std::string_view subject) {
  return Dice(seed, place, {}).about(subject);
}

inline std::size_t draw_index(Dice& dice, std::size_t count) {
  return static_cast<std::size_t>(dice.below(count));
}

inline int draw_between(Dice& dice, int least, int most) {
  return least + static_cast<int>(dice.below(static_cast<std::size_t>(most - least) + 1));
}

inline bool draw_percent(Dice& dice, int chance) { return draw_between(dice, 1, 100) <= chance; }

auto draw_one_of(Dice& dice, const auto& items) {
  return items[draw_index(dice, std::size(items))];
}

}  // namespace starlane::creation
