#pragma once

#include <concepts>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <variant>

#include "report/document/format.hpp"
#include "starlane/base/units.hpp"

namespace starlane::report {

/// How a column's numbers read in the formats meant for people. JSON and CSV are always exact.
enum class Digits {
  grouped,  ///< 1,234,567
  plain,    ///< 1234567, for ids
  rounded,  ///< 1.23 M
  change,   ///< +1.23 M
};

struct Decimal {
  double value = 0;
  int places = 1;
};

/// A world, which reads as its label, and which a wiki can link.
struct WorldName {
  std::string_view name;
  std::string_view sector;
  std::string hex;
  std::string label;
};

/// One value to print. It only views text, which must last until the cell is written.
struct Cell {
  /// An array in JSON; elsewhere the items are joined by " > ", like the stops of a path.
  using List = std::span<const std::string>;

  std::variant<std::monostate, bool, std::int64_t, Decimal, std::string_view, List,
               const WorldName*>
      value;

  Cell() = default;  ///< Empty; `null` in JSON.
  Cell(std::same_as<bool> auto flag) : value(flag) {}
  template <std::integral Number>
    requires(sizeof(Number) > 1)
  Cell(Number number) : value(static_cast<std::int64_t>(number)) {}
  template <class Unit, class Number>
  Cell(Quantity<Unit, Number> quantity) : Cell(quantity.value) {}
  Cell(const WorldName& world) : value(&world) {}
  Cell(Decimal number) : value(number) {}
  Cell(const std::convertible_to<std::string_view> auto& text) : value(std::string_view(text)) {}
  Cell(const std::convertible_to<List> auto& list) : value(List(list)) {}
  template <class T>
  Cell(const std::optional<T>& maybe) : Cell(maybe ? Cell(*maybe) : Cell()) {}

  bool is_number() const {
    return std::holds_alternative<std::int64_t>(value) || std::holds_alternative<Decimal>(value);
  }
};

/// Appends `cell` so that `format` reads its text as nothing but text.
void append_cell(std::string& out, const Cell& cell, Format format,
                 Digits digits = Digits::grouped);

/// The title of the world's page: `pattern`, with its {name}, {sector} and {hex} filled in.
std::string wiki_title(const WorldName& world, std::string_view pattern);

/// Appends a link to the world's page, whose title follows `pattern`. A world whose name makes no
/// title stays text.
void append_wiki_link(std::string& out, const WorldName& world, std::string_view pattern);

}  // namespace starlane::report
