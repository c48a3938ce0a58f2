#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "dice/fixed_dice.hpp"

namespace starlane::trading {

/// What the players rolled at the table, to stand in place of the campaign's dice.
struct GivenRoll {
  std::string name;
  int shown = 0;  ///< The sum of the dice, before any modifier; or 11 to 66.
};

/// One roll of a port's week.
struct Roll {
  std::string name;        ///< Such as "buy Textiles". A `GivenRoll` goes by it.
  std::string dice;        ///< Such as "2D×5" or "D66".
  std::vector<int> faces;  ///< Empty if it was given.
  int shown = 0;
  int least = 0;  ///< That the dice can show.
  int most = 0;
  int modifier = 0;
  std::string outcome;  ///< In words: "35 tons".
};

/// Rolls fixed dice, unless a roll was given, and keeps a record of each.
class Roller {
 public:
  /// Throws `Error` if a roll is given twice.
  explicit Roller(std::vector<GivenRoll> given);

  /// These throw `Error` if the given roll is one that the dice cannot show. A throw without dice
  /// leaves no record.
  std::int64_t roll(std::string name, dice::FixedDice dice, const dice::Throw& what);
  int roll_tens_and_ones(std::string name, dice::FixedDice dice);

  /// Says what the last roll came to.
  void conclude(std::string outcome, int modifier = 0);

  const std::vector<Roll>& record() const { return record_; }
  /// The names of the given rolls that nothing has asked for.
  std::vector<std::string> unused() const;

 private:
  Roll& enter(Roll roll);

  std::vector<GivenRoll> given_;
  std::vector<Roll> record_;
  bool last_is_on_record_ = false;
};

}  // namespace starlane::trading
