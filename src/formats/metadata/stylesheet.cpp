#include "formats/metadata/stylesheet.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "formats/line_diagnostic.hpp"
#include "formats/metadata/styles.hpp"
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

}  // namespace

Stylesheet::Stylesheet(std::string_view rules) {
  std::string plain = without_style_comments(rules);
  std::erase(plain, '\\');
  for (std::string_view rest = plain; !rest.empty();) {
    std::string_view selectors = take_until(rest, '{');
    const Rule later = read_declarations(take_until(rest, '}'));
    while (!selectors.empty()) {
      Rule& rule = rules_[std::string(trim(take_until(selectors, ',')))];
      if (later.colour) rule.colour = later.colour;
      if (later.style) rule.style = later.style;
      if (later.width) rule.width = later.width;
    }
  }
}

Stylesheet::Rule Stylesheet::read_declarations(std::string_view declarations) {
  // A colour is copied to all that it applies to, so a long one would multiply the file's size.
  constexpr std::size_t longest_colour = 40;
  Rule rule;
  while (!declarations.empty()) {
    std::string_view value = take_until(declarations, ';');
    const std::string_view property = trim(take_until(value, ':'));
    value = trim(value);
    if (value.empty()) continue;
    try {
      if (is_any_of(property, {"color"}) && value.size() <= longest_colour) rule.colour = value;
      if (is_any_of(property, {"style"})) rule.style = line_style(value);
      if (is_any_of(property, {"width"})) rule.width = line_width(value);
    } catch (const BadLine& bad) {
      ignored_.emplace_back(bad.what());
    }
  }
  return rule;
}

Stylesheet::Look Stylesheet::look(std::string_view kind, std::string_view class_name) const {
  Look look;
  if (rules_.empty()) return look;
  for (const std::string& selector : {std::string(kind), fmt::format("{}.{}", kind, class_name)}) {
    const auto found = rules_.find(selector);
    if (found == rules_.end()) continue;
    const Rule& rule = found->second;
    look = {rule.colour.value_or(look.colour), rule.style.value_or(look.style),
            rule.width.value_or(look.width)};
  }
  return look;
}

}  // namespace starlane::formats
