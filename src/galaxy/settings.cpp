#include "galaxy/settings.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "text/scan.hpp"

namespace starlane {
namespace {

void expect_capitals(const settings::Document& document, std::string_view key,
                     std::string_view letters) {
  if (std::ranges::none_of(letters, text::is_lower)) return;
  document.reject(key, fmt::format("must be capital letters, not {}", text::excerpt(letters)));
}

}  // namespace

std::string read_letters(const settings::Document& document, std::string_view key) {
  std::string letters = document.text(key);
  expect_capitals(document, key, letters);
  return letters;
}

std::vector<std::string> read_letter_sets(const settings::Document& document,
                                          std::string_view key) {
  std::vector<std::string> sets = document.texts(key);
  for (const std::string& letters : sets) expect_capitals(document, key, letters);
  return sets;
}

char starport_named(const settings::Document& document, std::string_view key,
                    std::string_view name) {
  if (name.size() != 1 || text::is_lower(name.front())) {
    document.reject(key, "a starport is one capital letter");
  }
  return name.front();
}

std::map<std::string, std::string> read_polity_names(const settings::Document& document) {
  std::map<std::string, std::string> names;
  for (const std::string& code : document.names_in("polities")) {
    names[code] = document.text(settings::Document::child("polities", code));
  }
  return names;
}

}  // namespace starlane
