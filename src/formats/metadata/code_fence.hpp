#pragma once

#include <string_view>

namespace starlane::formats {

/// `text` without the Markdown fence that it was copied with, if any. Lines keep their numbers.
inline std::string_view inside_code_fence(std::string_view text) {
  constexpr std::string_view fence = "```";
  constexpr std::string_view blanks = " \t\n";
  const std::size_t first_line_end = text.find('\n');
  if (!text.starts_with(fence) || first_line_end == std::string_view::npos) return text;
  text.remove_prefix(first_line_end);
  const std::string_view trimmed = text.substr(0, text.find_last_not_of(blanks) + 1);
  return trimmed.ends_with(fence) ? trimmed.substr(0, trimmed.size() - fence.size()) : text;
}

}  // namespace starlane::formats
