#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>

/// Small steps in reading ASCII. None depends on the locale.
namespace starlane::text {

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_upper(char c) { return c >= 'A' && c <= 'Z'; }
constexpr bool is_lower(char c) { return c >= 'a' && c <= 'z'; }
constexpr bool is_letter(char c) { return is_upper(c) || is_lower(c); }
constexpr bool is_alphanumeric(char c) { return is_letter(c) || is_digit(c); }
constexpr bool is_blank(char c) { return c == ' ' || c == '\t'; }
constexpr bool starts_character(char utf8) { return (utf8 & 0xC0) != 0x80; }
constexpr char to_upper(char c) { return is_lower(c) ? static_cast<char>(c - 'a' + 'A') : c; }
constexpr char to_lower(char c) { return is_upper(c) ? static_cast<char>(c - 'A' + 'a') : c; }

constexpr bool contains(std::string_view text, const auto& part) {
  return text.find(part) != std::string_view::npos;
}

constexpr bool is_number(std::string_view text) {
  return !text.empty() && std::ranges::all_of(text, is_digit);
}

constexpr bool is_in_mixed_case(std::string_view text) {
  return std::ranges::any_of(text, is_upper) && std::ranges::any_of(text, is_lower);
}

constexpr std::string_view trim(std::string_view text) {
  constexpr std::string_view padding = "        ";  // Wide columns are mostly that.
  while (text.ends_with(padding)) text.remove_suffix(padding.size());
  while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
  while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
  return text;
}

/// Removes and returns what lies before the first `end`, which is dropped.
constexpr std::string_view take_until(std::string_view& text, char end) {
  const std::string_view taken = text.substr(0, text.find(end));
  text.remove_prefix(std::min(taken.size() + 1, text.size()));
  return taken;
}

/// The start of `text` in quotes, for a message.
std::string excerpt(std::string_view text, std::size_t bytes = 40);

}  // namespace starlane::text
