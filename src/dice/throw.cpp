#include "dice/throw.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cassert>
#include <cstdlib>
#include <utility>

#include "text/replace.hpp"
#include "text/scan.hpp"

namespace starlane::dice {
namespace {

constexpr int most_dice = 100;
constexpr int most_sides = 1'000;
constexpr int greatest_figure = 10'000;

/// In lower case and ASCII, without blanks.
std::string plainly_spelt(std::string_view text) {
  std::string plain = text::with_plain_dashes(text);
  text::replace_all(plain, "×", "x");
  text::replace_all(plain, "\u00A0", "");
  std::erase_if(plain, text::is_blank);
  std::ranges::replace(plain, '*', 'x');
  std::ranges::transform(plain, plain.begin(), text::to_lower);
  return plain;
}

class ThrowReader {
 public:
  explicit ThrowReader(std::string_view text) : rest_(text) {}

  std::optional<Throw> read() {
    const bool bracketed = accept('(');
    const std::optional<int> first = number();
    if (!accept('d')) {
      return first && !bracketed && rest_.empty() ? std::optional(Throw{.plus = *first})
                                                  : std::nullopt;
    }
    Throw dice{.count = first.value_or(1), .sides = number().value_or(Throw{}.sides)};
    const int inner = bracketed ? addend() : 0;
    if (bracketed && !accept(')')) return std::nullopt;
    if (accept('x')) dice.times = number().value_or(0);
    dice.plus = (inner * dice.times) + addend();
    const bool in_range = dice.count >= 1 && dice.count <= most_dice && dice.sides >= 2 &&
                          dice.sides <= most_sides && dice.times >= 1 &&
                          std::abs(dice.plus) <= greatest_figure;
    return rest_.empty() && in_range ? std::optional(dice) : std::nullopt;
  }

 private:
  bool accept(char symbol) {
    const bool found = rest_.starts_with(symbol);
    if (found) rest_.remove_prefix(1);
    return found;
  }

  /// One that is too large is left unread.
  std::optional<int> number() {
    int value = 0;
    std::size_t length = 0;
    for (; length < rest_.size() && text::is_digit(rest_[length]); ++length) {
      value = (10 * value) + (rest_[length] - '0');
      if (value > greatest_figure) return std::nullopt;
    }
    rest_.remove_prefix(length);
    return length > 0 ? std::optional(value) : std::nullopt;
  }

  /// "+2" or "-1"; 0 if there is none. A sign without a number is left unread.
  int addend() {
    const std::string_view before = rest_;
    const bool negative = accept('-');
    if (!negative && !accept('+')) return 0;
    const std::optional<int> amount = number();
    if (!amount) rest_ = before;
    return amount.value_or(0) * (negative ? -1 : 1);
  }

  std::string_view rest_;
};

}  // namespace

std::int64_t Throw::value_of(int sum) const {
  return std::max<std::int64_t>(0, (std::int64_t{sum} * times) + plus);
}

std::optional<Throw> parse_throw(std::string_view text) {
  const std::string plain = plainly_spelt(text);
  return ThrowReader(plain).read();
}

std::string not_a_throw(std::string_view text) {
  return fmt::format("{} is not a throw of dice, such as 2D, 2Dx5, 1D3-1 or a plain number",
                     text::excerpt(text));
}

std::string to_string(const Throw& dice) {
  if (dice.count == 0) return std::to_string(dice.plus);
  std::string text = fmt::format("{}D", dice.count);
  if (dice.sides != Throw{}.sides) text += std::to_string(dice.sides);
  if (dice.times != 1) text += fmt::format("×{}", dice.times);
  if (dice.plus != 0) text += fmt::format("{}{}", dice.plus < 0 ? "−" : "+", std::abs(dice.plus));
  return text;
}

bool has_countable_odds(const Throw& dice) {
  std::int64_t ways = 1;
  for (int die = 0; die < dice.count && ways <= most_ways; ++die) ways *= dice.sides;
  return ways <= most_ways;
}

Odds odds_of(const Throw& dice) {
  assert(has_countable_odds(dice));
  std::vector<std::int64_t> ways_of_sum{1};
  for (int die = 0; die < dice.count; ++die) {
    std::vector<std::int64_t> with_one_more(ways_of_sum.size() + dice.sides);
    for (std::size_t sum = 0; sum < ways_of_sum.size(); ++sum) {
      for (int face = 1; face <= dice.sides; ++face) with_one_more[sum + face] += ways_of_sum[sum];
    }
    ways_of_sum = std::move(with_one_more);
  }
  Odds odds;
  for (int sum = dice.least_sum(); sum <= dice.most_sum(); ++sum) {
    const std::int64_t value = dice.value_of(sum);
    if (odds.outcomes.empty() || odds.outcomes.back().value != value) {
      odds.outcomes.push_back({.value = value});
    }
    odds.outcomes.back().ways += ways_of_sum[sum];
    odds.ways += ways_of_sum[sum];
  }
  return odds;
}

}  // namespace starlane::dice
