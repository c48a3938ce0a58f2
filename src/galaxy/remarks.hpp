#pragma once

#include <algorithm>
#include <string_view>

namespace starlane {

/// Calls `visit` with each word of `remarks`, split at spaces and commas.
void for_each_remark(std::string_view remarks, auto&& visit) {
  std::size_t start = 0;
  for (std::size_t end = 0; end <= remarks.size(); ++end) {
    if (end < remarks.size() && remarks[end] != ' ' && remarks[end] != ',') continue;
    if (end > start) visit(remarks.substr(start, end - start));
    start = end + 1;
  }
}

inline bool same_code(std::string_view a, std::string_view b) {
  const auto lower = [](char c) { return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c; };
  return std::ranges::equal(a, b, {}, lower, lower);
}

}  // namespace starlane
