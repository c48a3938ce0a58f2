#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "settings/document.hpp"
#include "trading/settings.hpp"

namespace starlane::testing {

/// The built-in book with `toml`, called book.toml, on top.
inline trading::Book book_with(std::string_view toml, std::vector<std::string>* notes = nullptr) {
  settings::Document document;
  document.merge_text(toml, "book.toml");
  return trading::read_book(document, [&](std::string_view note) {
    if (notes != nullptr) notes->emplace_back(note);
  });
}

inline const trading::Book& usual_book() {
  static const trading::Book book = book_with("");
  return book;
}

inline World world_like(std::string uwp, std::string remarks = "", Hex hex = {3, 4}) {
  return {.hex = hex, .name = "Port", .uwp = std::move(uwp), .remarks = std::move(remarks)};
}

}  // namespace starlane::testing
