#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace starlane::text {

/// The candidate that `typed` most likely stands for, if any is close. Of equals, the first.
std::optional<std::string> nearest(std::string_view typed, std::span<const std::string> candidates);

/// The end of a message: `; did you mean "Regina"?`, or nothing if no candidate is close.
std::string did_you_mean(std::string_view typed, std::span<const std::string> candidates);

/// The complaint about a bad choice: `must be a, b or c, not "d"`, and a suggestion.
std::string not_one_of(std::string_view typed, std::span<const std::string> choices);

}  // namespace starlane::text
