#include "text/scan.hpp"

#include <fmt/core.h>

#include "text/printable.hpp"

namespace starlane::text {

std::string excerpt(std::string_view text, std::size_t bytes) {
  std::size_t length = std::min(text.size(), bytes);
  while (length < text.size() && !starts_character(text[length])) ++length;
  return fmt::format("\"{}{}\"", printable(text.substr(0, length)),
                     length < text.size() ? "…" : "");
}

}  // namespace starlane::text
