#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace starlane::text {

/// The candidate that `typed` most likely stands for, if any is close. Of equals, the first.
std::optional<std::string> nearest(std::string_view typed, std::span<const std::string> candidates);

/// The end of a message: `; did you mean "Regina"?`, or nothing if no candidate is close.
std::string did_you_mean(std::string_view typed, std::span<const std::string> candidates);

/// Gives what `did_you_mean` does, much faster, where many are asked of the same candidates.
class Suggester {
 public:
  explicit Suggester(std::vector<std::string> candidates);

  std::string did_you_mean(std::string_view typed) const;

 private:
  std::vector<std::string> candidates_;
  std::vector<std::string> folded_;
  std::vector<std::uint64_t> letters_;  ///< Which occur in each, as bits.
};

/// The complaint about a bad choice: `must be a, b or c, not "d"`, and a suggestion.
std::string not_one_of(std::string_view typed, std::span<const std::string> choices);

}  // namespace starlane::text
