#pragma once

#include <cassert>
#include <string>
#include <string_view>

namespace starlane::text {

inline void replace_all(std::string& text, std::string_view old, std::string_view fresh) {
  assert(!old.empty());
  for (std::size_t at = 0; (at = text.find(old, at)) != std::string::npos; at += fresh.size()) {
    text.replace(at, old.size(), fresh);
  }
}

/// With a hyphen for each dash or minus sign, as word processors and books have them.
inline std::string with_plain_dashes(std::string_view text) {
  std::string plain(text);
  for (const std::string_view dash : {"‐", "‑", "‒", "–", "—", "−"}) replace_all(plain, dash, "-");
  return plain;
}

}  // namespace starlane::text
