#pragma once

#include <string_view>

namespace starlane::report {

/// What a column or a parameter holds, as JSON has it.
struct ValueType {
  enum class Kind { flag, integer, number, text, texts };

  Kind kind = Kind::integer;
  std::string_view words;  ///< If any, the only texts that occur, between bars.
  bool nullable = false;

  constexpr ValueType or_null() const { return {kind, words, true}; }
};

namespace holds {

inline constexpr ValueType flag{ValueType::Kind::flag};
inline constexpr ValueType integer{ValueType::Kind::integer};
inline constexpr ValueType number{ValueType::Kind::number};
inline constexpr ValueType text{ValueType::Kind::text};
inline constexpr ValueType texts{ValueType::Kind::texts};

/// As in `one_of("courier|ship")`.
constexpr ValueType one_of(std::string_view words) { return {ValueType::Kind::text, words}; }

}  // namespace holds
}  // namespace starlane::report
