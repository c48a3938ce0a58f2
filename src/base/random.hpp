#pragma once

#include <cstdint>
#include <iterator>
#include <random>
#include <utility>

namespace starlane {

/// Seeded draws that are the same with every standard library, unlike std's distributions.
class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  /// A number from 0 to `count - 1`.
  std::size_t below(std::size_t count) { return engine_() % count; }
  int between(int least, int most) { return least + static_cast<int>(below(most - least + 1)); }
  bool percent(int chance) { return between(1, 100) <= chance; }

  const auto& pick(const auto& items) { return std::data(items)[below(std::size(items))]; }

  void shuffle(auto& items) {
    for (std::size_t left = std::size(items); left > 1; --left) {
      std::swap(std::data(items)[left - 1], std::data(items)[below(left)]);
    }
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace starlane
