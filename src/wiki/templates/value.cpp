#include "wiki/templates/value.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>

namespace starlane::wiki {
namespace {

/// How many of a list `.few` keeps.
constexpr std::size_t few_items = 6;

std::string plain_digits(const Number& figure) {
  // Most figures are whole, and an integer is written several times faster.
  if (figure.places == 0 && std::abs(figure.value) < 1e18) {
    return fmt::to_string(std::llround(figure.value));
  }
  return fmt::format("{:.{}f}", figure.value, figure.places);
}

std::string with_commas(const Number& figure) {
  std::string digits = plain_digits(figure);
  const std::size_t first = digits.starts_with('-') ? 1 : 0;
  for (std::size_t end = std::min(digits.find('.'), digits.size()); end > first + 3; end -= 3) {
    digits.insert(end - 3, 1, ',');
  }
  return digits;
}

/// "4.2 billion". It rounds down, so that it never says "1,000 million".
std::string in_words(const Number& figure) {
  constexpr std::array<std::pair<double, std::string_view>, 4> units{
      {{1e15, "quadrillion"}, {1e12, "trillion"}, {1e9, "billion"}, {1e6, "million"}}};
  for (const auto& [unit, word] : units) {
    if (figure.value < unit) continue;
    const double tenths = std::floor(figure.value / (unit / 10));
    const bool is_whole = tenths >= 1000 || std::fmod(tenths, 10) == 0;
    const Number count = is_whole ? Number{std::floor(tenths / 10)} : Number{tenths / 10, 1};
    return fmt::format("{} {}", with_commas(count), word);
  }
  return with_commas(figure);
}

constexpr auto number_members = std::to_array<Field<Number>>({
    {"plain", [](const Number& n) -> Value { return plain_digits(n); }},
    {"words", [](const Number& n) -> Value { return in_words(n); }},
    {"millions", [](const Number& n) -> Value { return Number{std::floor(n.value / 1e6)}; }},
    {"billions", [](const Number& n) -> Value { return Number{std::floor(n.value / 1e9)}; }},
    {"one", [](const Number& n) -> Value { return n.value == 1; }},
    {"s", [](const Number& n) -> Value { return std::string(n.value == 1 ? "" : "s"); }},
    {"known", [](const Number& /*n*/) -> Value { return true; }},
});

constexpr auto list_members = std::to_array<Field<List>>({
    {"any", [](const List& list) -> Value { return list.size > 0; }},
    {"one", [](const List& list) -> Value { return list.size == 1; }},
    {"s", [](const List& list) -> Value { return std::string(list.size == 1 ? "" : "s"); }},
    {"few",
     [](const List& list) -> Value {
       const std::size_t kept = std::min(list.size, few_items);
       return List{kept, list.item, list.left_out + list.size - kept};
     }},
});

}  // namespace

bool is_true(const Value& value) {
  if (const auto* text = std::get_if<std::string>(&value)) return !text->empty();
  if (const auto* figure = std::get_if<Number>(&value)) return figure->value != 0;
  if (const auto* list = std::get_if<List>(&value)) return list->size > 0;
  return std::get<bool>(value);
}

std::string as_text(Value value) {
  if (auto* text = std::get_if<std::string>(&value)) return std::move(*text);
  if (const auto* figure = std::get_if<Number>(&value)) return with_commas(*figure);
  if (const auto* list = std::get_if<List>(&value)) return with_commas(number(list->size));
  return std::get<bool>(value) ? "yes" : "";
}

std::optional<Value> member_of(const Value& value, std::string_view name) {
  if (const auto* figure = std::get_if<Number>(&value)) {
    return RecordOf<Number>(*figure, number_members).find(name);
  }
  if (const auto* list = std::get_if<List>(&value)) {
    if (auto member = RecordOf<List>(*list, list_members).find(name)) return member;
    if (list->size > 0) return list->item(0)->find(name);
  }
  if (is_true(value) || std::holds_alternative<std::string>(value)) return std::nullopt;
  return Value(false);
}

std::vector<std::string> member_names(const Value& value) {
  if (const auto* figure = std::get_if<Number>(&value)) {
    return RecordOf<Number>(*figure, number_members).names();
  }
  const auto* list = std::get_if<List>(&value);
  if (list == nullptr) return {};
  std::vector<std::string> names = RecordOf<List>(*list, list_members).names();
  if (list->size > 0) {
    for (std::string& name : list->item(0)->names()) names.push_back(std::move(name));
  }
  return names;
}

}  // namespace starlane::wiki
