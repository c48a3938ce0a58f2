#include "trading/reading/cells.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "formats/scan.hpp"
#include "galaxy/glossary.hpp"
#include "galaxy/remarks.hpp"
#include "text/fold.hpp"
#include "text/numbers.hpp"
#include "text/replace.hpp"
#include "text/whole_number.hpp"

namespace starlane::trading {
namespace {

/// A spreadsheet may give a whole number one or two zeros for decimals.
std::string_view without_zero_decimals(std::string_view number) {
  for (const std::string_view zeros : {".00", ",00", ".0", ",0"}) {
    if (number.ends_with(zeros)) return number.substr(0, number.size() - zeros.size());
  }
  return number;
}

/// Digits, perhaps in groups of three.
std::optional<std::int64_t> grouped_number(std::string_view written) {
  constexpr std::size_t group = 3;
  const std::string spaced = formats::with_spaces_for(without_zero_decimals(written), ",.'");
  const std::vector<std::string_view> groups = formats::split_words(spaced);
  std::string digits;
  for (const std::string_view each : groups) {
    const bool fits = groups.size() == 1 ||
                      (digits.empty() ? each.size() <= group && each != "0" : each.size() == group);
    if (!fits || !text::is_number(each)) return std::nullopt;
    digits += each;
  }
  return spaced.starts_with(' ') ? std::nullopt : text::whole_number(digits);
}

bool is_placeholder(std::string_view cell) {
  return formats::is_any_of(cell, {"", "-", "--", "none", "n/a"});
}

std::optional<Trait> trait_named(std::string_view name) {
  const std::string letters = formats::letters_of(name);
  if (letters == "all" || letters == "any" || letters == "always") return any_world;
  if (letters == "amber" || letters == "amberzone") return amber_zone;
  if (letters == "red" || letters == "redzone") return red_zone;
  if (letters == "ht" || letters == "hightech") return "Ht";
  if (letters == "lt" || letters == "lowtech") return "Lt";
  if (letters == "fluidoceans") return "Fl";
  if (const std::string_view code = trade_code_named(name); !code.empty()) return Trait(code);
  // Any other short word is a code of the mapmaker's own.
  constexpr std::size_t longest_code = 4;
  const bool is_code = !name.empty() && name.size() <= longest_code &&
                       text::is_letter(name.front()) &&
                       std::ranges::all_of(name, text::is_alphanumeric);
  return is_code ? std::optional(Trait(name)) : std::nullopt;
}

[[noreturn]] void throw_no_trait(std::string_view name) {
  throw Error(fmt::format("{} is no trade code or zone; write one such as Ag, Amber or Red",
                          text::excerpt(name)));
}

/// Where the sign of the first figure is. A hyphen within a name has no digit after it.
std::size_t first_sign_in(std::string_view cell) {
  std::size_t sign = cell.find_first_of("+-");
  for (; sign != std::string_view::npos; sign = cell.find_first_of("+-", sign + 1)) {
    const std::string_view after = text::trim(cell.substr(sign + 1));
    if (!after.empty() && text::is_digit(after.front())) break;
  }
  return sign;
}

}  // namespace

Credits read_price_cell(std::string_view cell) {
  const std::string folded = text::fold(cell);
  std::string_view number = folded;
  if (number.starts_with("cr")) number.remove_prefix(number.starts_with("cr.") ? 3 : 2);
  if (number.ends_with("cr")) number.remove_suffix(2);
  const std::optional<std::int64_t> price = grouped_number(text::trim(number));
  if (price && *price > 0 && *price <= dearest_good.value) return Credits{*price};
  throw Error(fmt::format("the price must be whole credits from 1 to {}, not {}",
                          text::grouped(dearest_good.value), text::excerpt(cell)));
}

dice::Throw read_tons_cell(std::string_view cell) {
  const std::optional<dice::Throw> dice = dice::parse_throw(without_zero_decimals(cell));
  if (!dice) throw Error("the tons: " + dice::not_a_throw(cell));
  return *dice;
}

std::vector<int> read_rolls_cell(std::string_view cell) {
  constexpr int highest_roll = 1000;
  std::string plain = text::with_plain_dashes(without_zero_decimals(cell));
  if (is_placeholder(plain)) return {};
  text::replace_all(plain, " - ", "-");
  plain = formats::with_spaces_for(plain, ",;/");
  std::vector<int> rolls;
  for (std::string_view range : formats::split_words(plain)) {
    const bool is_range = text::contains(range, '-');
    const auto first = text::whole_number(text::take_until(range, '-'));
    const auto last = is_range ? text::whole_number(range) : first;
    if (!first || !last || *first > *last || *last > highest_roll) {
      throw Error(
          fmt::format("the roll must be such as 11, 11-13 or always, not {}", text::excerpt(cell)));
    }
    for (auto roll = static_cast<int>(*first); roll <= *last; ++roll) rolls.push_back(roll);
  }
  return rolls;
}

std::vector<Trait> read_traits_cell(std::string_view cell) {
  std::string plain = text::with_plain_dashes(cell);
  if (is_placeholder(plain)) return {};
  std::ranges::replace_if(plain, [](char c) { return c == ';' || c == '/'; }, ',');
  std::vector<Trait> traits;
  for (std::string_view rest = plain; !rest.empty();) {
    const std::vector<std::string_view> words = formats::split_words(text::take_until(rest, ','));
    for (std::size_t word = 0; word < words.size(); ++word) {
      // A name may have two words, as "High population" has.
      auto trait = word + 1 < words.size() && words[word].size() > 2
                       ? trait_named(formats::stretch_of(std::span(words).subspan(word, 2)))
                       : std::nullopt;
      word += trait ? 1 : 0;
      if (!trait) trait = trait_named(words[word]);
      if (!trait) throw_no_trait(words[word]);
      traits.push_back(*trait);
    }
  }
  return traits;
}

std::vector<Modifier> read_modifiers_cell(std::string_view cell) {
  constexpr int greatest_figure = 99;
  const std::string plain = formats::with_spaces_for(text::with_plain_dashes(cell), ",;/");
  std::string_view rest = text::trim(plain);
  if (is_placeholder(rest)) return {};
  std::vector<Modifier> modifiers;
  while (!rest.empty()) {
    const std::size_t sign = first_sign_in(rest);
    if (sign == std::string_view::npos) {
      throw Error(fmt::format("{} lacks a figure with its sign, as in Ag+2", text::excerpt(rest)));
    }
    const std::string_view name = text::trim(rest.substr(0, sign));
    const std::optional<Trait> trait = trait_named(name);
    if (!trait) throw_no_trait(name.empty() ? rest : name);
    const bool lowers = rest[sign] == '-';
    rest = text::trim(rest.substr(sign + 1));
    const std::string_view digits = rest.substr(0, rest.find_first_not_of("0123456789"));
    const auto figure = text::whole_number(digits);
    if (!figure || *figure > greatest_figure) {
      throw Error(fmt::format("the figure for {} must be at most {}", *trait, greatest_figure));
    }
    modifiers.push_back({*trait, static_cast<int>(*figure) * (lowers ? -1 : 1)});
    rest = text::trim(rest.substr(digits.size()));
  }
  return modifiers;
}

bool is_known_trait(const Trait& trait) {
  return trait == any_world || trait == amber_zone || trait == red_zone || trait == "Ht" ||
         trait == "Lt" || !spell_trade_code(trait).empty();
}

}  // namespace starlane::trading
