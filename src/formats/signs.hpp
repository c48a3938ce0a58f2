#pragma once

#include <cstddef>
#include <string_view>
#include <utility>

/// Tests against a few fixed characters, which compile to a few comparisons. Those of
/// `std::string_view` call `memchr` for each character, and were a tenth of finding a layout.
namespace starlane::formats {

// NOLINTBEGIN(modernize-avoid-c-arrays): a literal is one.

template <std::size_t size, std::size_t... at>
[[gnu::always_inline]] constexpr bool is_one_of(char c, const char (&signs)[size],
                                                std::index_sequence<at...> /*places*/) {
  return ((c == signs[at]) || ...);
}

template <std::size_t size>
[[gnu::always_inline]] constexpr bool is_one_of(char c, const char (&signs)[size]) {
  return is_one_of(c, signs, std::make_index_sequence<size - 1>());
}

/// As `find_first_of`.
template <std::size_t size>
[[gnu::always_inline]] constexpr std::size_t find_one_of(std::string_view text,
                                                         const char (&signs)[size]) {
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (is_one_of(text[at], signs)) return at;
  }
  return std::string_view::npos;
}

// NOLINTEND(modernize-avoid-c-arrays)

}  // namespace starlane::formats
