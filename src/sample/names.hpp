#pragma once

#include <cstddef>
#include <set>
#include <string>

#include "base/random.hpp"

namespace starlane::sample {

/// Coins pronounceable names. No two begin with the same coined word, accents aside.
class Names {
 public:
  explicit Names(Random& random) : random_(random) {}

  /// One word. Words of one `tongue`, which may be any number, sound alike.
  std::string word(std::size_t tongue);

  /// Mostly a plain word; now and then one with an accent or a second word.
  std::string world(std::size_t tongue);

 private:
  Random& random_;
  std::set<std::string> taken_;
};

}  // namespace starlane::sample
