#include "traffic/week/ship_names.hpp"

#include <fmt/core.h>

#include <cassert>
#include <cstddef>

#include "text/suggest.hpp"

namespace starlane::traffic {
namespace {

/// The pattern with `word_for(list)` in the place of each {list}; none if a brace is left open.
std::optional<std::string> filled_in(std::string_view pattern, const auto& word_for) {
  std::string name;
  for (std::size_t open = pattern.find('{'); open != std::string_view::npos;
       open = pattern.find('{')) {
    const std::size_t close = pattern.find('}', open);
    if (close == std::string_view::npos) return std::nullopt;
    name += pattern.substr(0, open);
    name += word_for(pattern.substr(open + 1, close - open - 1));
    pattern.remove_prefix(close + 1);
  }
  return name += pattern;
}

const std::string& draw_from(const ShipNames::Lists& lists, std::string_view key,
                             dice::FixedDice& dice) {
  const auto list = lists.find(key);
  assert(list != lists.end());
  return list->second[static_cast<std::size_t>(dice.below(list->second.size()))];
}

}  // namespace

std::optional<std::string> ShipNames::fault_in(std::string_view pattern) const {
  std::optional<std::string> unknown;
  const auto check = [&](std::string_view list) {
    if (!is_built_in(list) && !words.contains(list)) unknown = list;
    return "";
  };
  if (!filled_in(pattern, check)) return fmt::format("\"{}\" lacks a closing brace", pattern);
  if (!unknown) return std::nullopt;
  std::vector<std::string> known{"port", "number"};
  for (const auto& [list, its_words] : words) known.push_back(list);
  return fmt::format("traffic.words has no list \"{}\"{}", *unknown,
                     text::did_you_mean(*unknown, known));
}

std::string ShipNames::roll(std::string_view kind, std::string_view port,
                            dice::FixedDice dice) const {
  const auto word_for = [&](std::string_view list) -> std::string {
    if (list == "port") return std::string(port.empty() ? "Nowhere" : port);
    if (list == "number") return std::to_string(2 + dice.below(98));
    return draw_from(words, list, dice);
  };
  return filled_in(draw_from(patterns, kind, dice), word_for).value_or("");
}

}  // namespace starlane::traffic
