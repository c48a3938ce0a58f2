#include "settings/letters.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "formats/scan.hpp"

namespace starlane::settings {
namespace {

void expect_capitals(const Document& document, std::string_view key, std::string_view letters) {
  if (std::ranges::none_of(letters, formats::is_lower)) return;
  document.reject(key, fmt::format("must be capital letters, not {}", formats::excerpt(letters)));
}

}  // namespace

std::string read_letters(const Document& document, std::string_view key) {
  std::string letters = document.text(key);
  expect_capitals(document, key, letters);
  return letters;
}

std::vector<std::string> read_letter_sets(const Document& document, std::string_view key) {
  std::vector<std::string> sets = document.texts(key);
  for (const std::string& letters : sets) expect_capitals(document, key, letters);
  return sets;
}

char starport_named(const Document& document, std::string_view key, std::string_view name) {
  if (name.size() != 1 || formats::is_lower(name.front())) {
    document.reject(key, "a starport is one capital letter");
  }
  return name.front();
}

}  // namespace starlane::settings
