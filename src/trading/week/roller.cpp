#include "trading/week/roller.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>
#include <set>
#include <utility>

#include "starlane/base/error.hpp"
#include "text/fold.hpp"

namespace starlane::trading {
namespace {

auto is_called(const std::string& name) {
  return [folded = text::fold(name)](const auto& roll) { return text::fold(roll.name) == folded; };
}

[[noreturn]] void throw_impossible(const Roll& roll) {
  throw Error(
      ErrorKind::usage,
      fmt::format(R"(the dice for "{}" show {} to {}{}, and cannot show {})", roll.name, roll.least,
                  roll.most, roll.dice == "D66" ? " with digits from 1 to 6" : "", roll.shown));
}

}  // namespace

Roller::Roller(std::vector<GivenRoll> given) : given_(std::move(given)) {
  std::set<std::string> names;
  for (const GivenRoll& roll : given_) {
    if (names.insert(text::fold(roll.name)).second) continue;
    throw Error(ErrorKind::usage, fmt::format(R"(the roll "{}" is given twice)", roll.name));
  }
}

std::int64_t Roller::roll(std::string name, dice::FixedDice dice, const dice::Throw& what) {
  last_is_on_record_ = false;
  if (what.count == 0) return what.value_of(0);
  Roll roll{.name = std::move(name),
            .dice = to_string(what),
            .faces = dice.faces(what),
            .least = what.least_sum(),
            .most = what.most_sum()};
  roll.shown = std::accumulate(roll.faces.begin(), roll.faces.end(), 0);
  return what.value_of(enter(std::move(roll)).shown);
}

int Roller::roll_tens_and_ones(std::string name, dice::FixedDice dice) {
  const std::vector<int> faces = dice.faces(dice::two_dice);
  const Roll& roll = enter({.name = std::move(name),
                            .dice = "D66",
                            .faces = faces,
                            .shown = (10 * faces[0]) + faces[1],
                            .least = 11,
                            .most = 66});
  if (const int ones = roll.shown % 10; ones < 1 || ones > dice::two_dice.sides)
    throw_impossible(roll);
  return roll.shown;
}

void Roller::conclude(std::string outcome, int modifier) {
  if (!last_is_on_record_) return;
  record_.back().outcome = std::move(outcome);
  record_.back().modifier = modifier;
}

std::vector<std::string> Roller::unused() const {
  std::vector<std::string> names;
  for (const GivenRoll& roll : given_) {
    if (std::ranges::none_of(record_, is_called(roll.name))) names.push_back(roll.name);
  }
  return names;
}

Roll& Roller::enter(Roll roll) {
  const auto given =
      given_.empty() ? given_.end() : std::ranges::find_if(given_, is_called(roll.name));
  if (given != given_.end()) {
    roll.faces.clear();
    roll.shown = given->shown;
    if (roll.shown < roll.least || roll.shown > roll.most) throw_impossible(roll);
  }
  last_is_on_record_ = true;
  return record_.emplace_back(std::move(roll));
}

}  // namespace starlane::trading
