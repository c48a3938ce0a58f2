#pragma once

#include <cstddef>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "base/random.hpp"

namespace starlane::sample {

/// Sounds, separated by spaces. A word is an opening, any number of middles, and an ending.
struct Tongue {
  std::string_view openings;
  std::string_view middles;
  std::string_view endings;
};

/// Coins pronounceable names. No two begin with the same coined word, accents aside.
class Names {
 public:
  /// In the tongues of the sample galaxy.
  explicit Names(Random& random);
  /// The sounds must outlive it.
  Names(Random& random, std::vector<Tongue> tongues)
      : random_(random), tongues_(std::move(tongues)) {}

  /// It will coin nothing that could be taken for this name.
  void reserve(std::string_view name);

  /// One word. Words of one `tongue`, which may be any number, sound alike.
  std::string word(std::size_t tongue);

  /// Mostly a plain word; now and then one with an accent or a second word.
  std::string world(std::size_t tongue);

 private:
  Random& random_;
  std::vector<Tongue> tongues_;
  std::set<std::string> taken_;
};

}  // namespace starlane::sample
