#include "dice/fixed_dice.hpp"

#include <cassert>
#include <numeric>

namespace starlane::dice {
namespace {

// The constants are SplitMix64's, by Steele, Lea and Flood.
constexpr std::uint64_t golden_gamma = 0x9e3779b97f4a7c15;

/// A bijection in which each bit of `word` changes about half of the result's.
constexpr std::uint64_t mixed(std::uint64_t word) {
  word = (word ^ (word >> 30)) * 0xbf58476d1ce4e5b9;
  word = (word ^ (word >> 27)) * 0x94d049bb133111eb;
  return word ^ (word >> 31);
}

}  // namespace

FixedDice::FixedDice(Seed seed, Hex place, calendar::Week week)
    : FixedDice(FixedDice(0).about(seed.value).about(place).about(week.number)) {}

FixedDice FixedDice::about(std::int64_t subject) const {
  return FixedDice(mixed(mixed(key_ - golden_gamma) ^ static_cast<std::uint64_t>(subject)));
}

FixedDice FixedDice::about(std::string_view subject) const {
  FixedDice dice = about(static_cast<std::int64_t>(subject.size()));
  for (const unsigned char byte : subject) dice = dice.about(std::int64_t{byte});
  return dice;
}

FixedDice FixedDice::about(Hex subject) const { return about(subject.x).about(subject.y); }

std::uint64_t FixedDice::bits() { return mixed(key_ + (++draws_ * golden_gamma)); }

std::uint64_t FixedDice::below(std::uint64_t count) {
  assert(count > 0);
  // The lowest 2⁶⁴ mod `count` words would favour the small results.
  const std::uint64_t uneven = (0 - count) % count;
  std::uint64_t word = bits();
  while (word < uneven) word = bits();
  return word % count;
}

std::vector<int> FixedDice::faces(const Throw& dice) {
  std::vector<int> shown(dice.count);
  for (int& face : shown) face = static_cast<int>(below(dice.sides)) + 1;
  return shown;
}

std::int64_t FixedDice::roll(const Throw& dice) {
  const std::vector<int> shown = faces(dice);
  return dice.value_of(std::accumulate(shown.begin(), shown.end(), 0));
}

}  // namespace starlane::dice
