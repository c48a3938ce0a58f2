#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "starlane/base/error.hpp"

namespace starlane {

/// Text of at most `Capacity` bytes, held in place. For codes of which there are very many.
template <std::size_t Capacity>
class ShortText {
 public:
  static_assert(Capacity <= UINT8_MAX);
  static constexpr std::size_t capacity = Capacity;

  ShortText() = default;

  /// Throws `Error` if `text` does not fit.
  ShortText(std::string_view text) : size_(static_cast<std::uint8_t>(text.size())) {
    if (text.size() > Capacity) throw Error("the code " + std::string(text) + " is too long");
    std::ranges::copy(text, bytes_.begin());
  }
  ShortText(const std::string& text) : ShortText(std::string_view(text)) {}
  ShortText(const char* text) : ShortText(std::string_view(text)) {}

  bool empty() const { return size_ == 0; }
  operator std::string_view() const { return {bytes_.data(), size_}; }
  std::string str() const { return {bytes_.data(), size_}; }

  friend bool operator==(const ShortText&, const ShortText&) = default;

 private:
  /// Zero beyond the text, so that equal texts compare equal.
  std::array<char, Capacity> bytes_{};
  std::uint8_t size_ = 0;
};

}  // namespace starlane
