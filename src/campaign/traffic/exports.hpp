#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "dice/fixed_dice.hpp"
#include "trading/book.hpp"

namespace starlane::campaign {

/// What the ships from one world carry: the lawful goods that are cheap there, each as often as it
/// is cheap; or else those that it always has. A world without people has none.
class Exports {
 public:
  Exports(const trading::Book& book, const World& world);

  std::optional<trading::GoodId> draw(dice::FixedDice dice) const;

 private:
  struct Share {
    trading::GoodId good;
    std::uint64_t end = 0;  ///< Its weight, with those of all before it.
  };

  std::vector<Share> shares_;
};

}  // namespace starlane::campaign
