#pragma once

#include <charconv>
#include <cstdint>
#include <optional>
#include <string_view>

namespace starlane::text {

/// None unless all of `text` is a whole number.
inline std::optional<std::int64_t> whole_number(std::string_view text) {
  std::int64_t number = 0;
  const auto [stop, failure] = std::from_chars(text.data(), text.data() + text.size(), number);
  return failure == std::errc() && stop == text.data() + text.size() ? std::optional(number)
                                                                     : std::nullopt;
}

}  // namespace starlane::text
