#include "formats/metadata/stylesheet.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "formats/scan.hpp"

namespace starlane::formats {
namespace {

std::string without_style_comments(std::string_view rules) {
  std::string kept;
  while (!rules.empty()) {
    const std::size_t start = std::min(rules.find("/*"), rules.size());
    kept += rules.substr(0, start);
    const std::size_t end = rules.find("*/", start + 2);
    rules.remove_prefix(end == std::string_view::npos ? rules.size() : end + 2);
  }
  return kept;
}

std::string_view declared_colour(std::string_view declarations) {
  std::string_view colour;
  while (!declarations.empty()) {
    std::string_view declaration = take_until(declarations, ';');
    if (is_any_of(trim(take_until(declaration, ':')), {"color"})) colour = trim(declaration);
  }
  constexpr std::size_t longest = 40;
  return colour.substr(0, colour.size() <= longest ? longest : 0);
}

}  // namespace

Stylesheet::Stylesheet(std::string_view rules) {
  std::string plain = without_style_comments(rules);
  std::erase(plain, '\\');
  for (std::string_view rest = plain; !rest.empty();) {
    std::string_view selectors = take_until(rest, '{');
    const std::string_view colour = declared_colour(take_until(rest, '}'));
    while (!colour.empty() && !selectors.empty()) {
      colours_[std::string(trim(take_until(selectors, ',')))] = colour;
    }
  }
}

std::string Stylesheet::colour(std::string_view element, std::string_view class_name) const {
  if (colours_.empty()) return {};
  auto rule = colours_.find(fmt::format("{}.{}", element, class_name));
  if (rule == colours_.end()) rule = colours_.find(std::string(element));
  return rule == colours_.end() ? std::string() : rule->second;
}

}  // namespace starlane::formats
