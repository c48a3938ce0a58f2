#include "creation/rules/condition.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <iterator>

#include "galaxy/ehex.hpp"
#include "starlane/base/error.hpp"
#include "text/fold.hpp"
#include "text/scan.hpp"
#include "text/suggest.hpp"
#include "text/whole_number.hpp"

namespace starlane::creation {
namespace {

/// Takes 12 as well as C.
std::size_t value_of_digit(std::string_view typed) {
  typed = text::trim(typed);
  const auto number = text::whole_number(typed);
  if (number && *number >= 0 && *number < std::ssize(ehex_digits))
    return static_cast<std::size_t>(*number);
  if (typed.size() == 1 && text::contains(ehex_digits, text::to_upper(typed.front())))
    return ehex_digits.find(text::to_upper(typed.front()));
  throw Error(fmt::format("\"{}\" is no digit; write digits as in 0,2-4,A+", typed));
}

/// "0,2-4,X+" is "0234XYZ".
std::string digits_in(std::string_view list) {
  std::string digits;
  do {
    std::string_view range = text::trim(text::take_until(list, ','));
    const bool is_open = range.ends_with('+');
    if (is_open) range.remove_suffix(1);
    const bool has_end = text::contains(range, '-');
    const std::size_t first = value_of_digit(text::take_until(range, '-'));
    const std::size_t last = has_end ? value_of_digit(range) : first;
    if (last < first) throw Error("a range of digits must begin with its lowest");
    digits += ehex_digits.substr(first, is_open ? ehex_digits.size() : last - first + 1);
  } while (!list.empty());
  return digits;
}

}  // namespace

std::size_t place_of(std::string_view name, std::span<const UwpDigit> rolled) {
  const auto digit = std::ranges::find(rolled, name, &UwpDigit::name);
  if (digit != rolled.end()) return digit->place;
  if (std::ranges::count(uwp_digits, name, &UwpDigit::name) > 0)
    throw Error(fmt::format("{} is not rolled before this", name));
  std::vector<std::string> names;
  names.reserve(uwp_digits.size());
  for (const UwpDigit& each : uwp_digits) names.emplace_back(each.name);
  throw Error("a digit's name " + text::not_one_of(name, names));
}

Condition::Condition(std::string_view text, std::span<const UwpDigit> rolled) {
  constexpr std::string_view conjunction = " and ";
  const std::string folded = text::fold(text);
  if (folded == "always") return;
  for (std::string_view rest = folded;;) {
    const std::size_t end = rest.find(conjunction);
    std::string_view clause = rest.substr(0, end);
    const std::size_t place = place_of(text::take_until(clause, ' '), rolled);
    clauses_.push_back({place, digits_in(clause)});
    if (end == std::string_view::npos) return;
    rest.remove_prefix(end + conjunction.size());
  }
}

bool Condition::holds(std::string_view uwp) const {
  return std::ranges::all_of(clauses_, [&](const Clause& clause) {
    return text::contains(clause.digits, uwp[clause.place]);
  });
}

}  // namespace starlane::creation
