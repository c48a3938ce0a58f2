#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

namespace starlane {

/// A bit for each id below a limit. It puts ids that lie close together in order without
/// comparing them.
template <class Item>
class IdSet {
 public:
  explicit IdSet(std::size_t limit) : words_((limit / word_bits) + 1) {}

  void insert(Item item) {
    const std::uint32_t word = item.value / word_bits;
    words_[word] |= std::uint64_t{1} << (item.value % word_bits);
    first_ = std::min(first_, word);
    end_ = std::max(end_, word + 1);
  }

  /// Empties the set into `take`, ascending.
  void drain(auto take) {
    const std::uint32_t end = std::exchange(end_, 0);
    for (std::uint32_t word = std::exchange(first_, beyond); word < end; ++word) {
      for (std::uint64_t bits = std::exchange(words_[word], 0); bits != 0; bits &= bits - 1) {
        take(Item{(word * word_bits) + std::countr_zero(bits)});
      }
    }
  }

 private:
  static constexpr std::uint32_t word_bits = 64;
  static constexpr std::uint32_t beyond = std::numeric_limits<std::uint32_t>::max();

  std::vector<std::uint64_t> words_;
  // Every word outside [first_, end_) is 0.
  std::uint32_t first_ = beyond;
  std::uint32_t end_ = 0;
};

}  // namespace starlane
