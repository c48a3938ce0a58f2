#include "formats/worlds/trade_codes.hpp"

#include <algorithm>
#include <array>
#include <cassert>
#include <cstdint>
#include <optional>
#include <utility>

#include "formats/scan.hpp"
#include "formats/worlds/codes.hpp"

namespace starlane::formats {
namespace {

/// A set of the digits that one place of a UWP may hold.
class DigitSet {
 public:
  /// Every digit, known or not.
  constexpr DigitSet() = default;

  /// A "+" at the end stands for all higher digits.
  constexpr DigitSet(const char* digits) : bits_(0) {
    for (const char digit : std::string_view(digits)) {
      bits_ |= digit == '+' ? ~(bit(previous(digits)) - 1) & known : bit(digit);
    }
  }

  constexpr bool holds(char digit) const { return (bits_ & bit(digit)) != 0; }
  constexpr bool rules_out(char digit) const { return bit(digit) != unknown && !holds(digit); }

 private:
  static constexpr std::uint64_t unknown = std::uint64_t{1} << 63;
  static constexpr std::uint64_t known = ~unknown;

  static constexpr char previous(std::string_view digits) { return digits[digits.size() - 2]; }
  static constexpr std::uint64_t bit(char digit) {
    if (digit == 'O' || digit == 'I') digit = digit == 'O' ? '0' : '1';
    return is_digit(digit) || (is_upper(digit) && digit != 'X') ? std::uint64_t{1} << (digit - '0')
                                                                : unknown;
  }

  std::uint64_t bits_ = ~std::uint64_t{0};
};

struct ImpliedCode {
  std::string_view code;
  DigitSet size, atmosphere, hydrographics, population, government, law, tech_level;
};

/// The Second Survey's definitions.
constexpr auto implied_codes = std::to_array<ImpliedCode>({
    {.code = "Ag", .atmosphere = "456789", .hydrographics = "45678", .population = "567"},
    {.code = "As", .size = "0", .atmosphere = "0", .hydrographics = "0"},
    {.code = "Ba", .population = "0", .government = "0", .law = "0", .tech_level = "0"},
    {.code = "De", .atmosphere = "23456789", .hydrographics = "0"},
    {.code = "Di", .population = "0", .government = "0", .law = "0", .tech_level = "1+"},
    {.code = "Fl", .atmosphere = "ABC", .hydrographics = "1+"},
    {.code = "He", .size = "3+", .atmosphere = "2479ABC", .hydrographics = "012"},
    {.code = "Hi", .population = "9+"},
    {.code = "Ic", .atmosphere = "01", .hydrographics = "1+"},
    {.code = "In", .atmosphere = "012479ABC", .population = "9+"},
    {.code = "Lo", .population = "123"},
    {.code = "Na", .atmosphere = "0123", .hydrographics = "0123", .population = "6+"},
    {.code = "Ni", .population = "456"},
    {.code = "Oc", .size = "A+", .atmosphere = "3456789DEF", .hydrographics = "A"},
    {.code = "Po", .atmosphere = "2345", .hydrographics = "0123"},
    {.code = "Ri", .atmosphere = "68", .population = "678"},
    {.code = "Va", .atmosphere = "0"},
    {.code = "Wa", .size = "3456789", .atmosphere = "3456789DEF", .hydrographics = "A"},
});

/// These follow from the UWP too, but do not bear on trade, so they are never added.
constexpr auto descriptive_codes = std::to_array<ImpliedCode>({
    {.code = "Ga", .size = "678", .atmosphere = "568", .hydrographics = "567"},
    {.code = "Pa", .atmosphere = "456789", .hydrographics = "45678", .population = "48"},
    {.code = "Ph", .population = "8"},
    {.code = "Pi", .atmosphere = "012479", .population = "78"},
    {.code = "Pr", .atmosphere = "68", .population = "59"},
});

bool is_implied(const ImpliedCode& rule, std::string_view uwp) {
  assert(uwp.size() == uwp_length);
  return rule.population.holds(uwp[4]) && rule.atmosphere.holds(uwp[2]) &&
         rule.hydrographics.holds(uwp[3]) && rule.size.holds(uwp[1]) &&
         rule.government.holds(uwp[5]) && rule.law.holds(uwp[6]) && rule.tech_level.holds(uwp[8]);
}

/// Editions differ on which of a pair a world gets, so either will do.
bool has_code_or_its_twin(const World& world, std::string_view code) {
  if (code == "Ba" || code == "Di") return has_code(world, "Ba") || has_code(world, "Di");
  if (code == "Oc") return has_code(world, "Oc") || has_code(world, "Wa");
  return has_code(world, code);
}

/// A code that has a twin holds where either of them does.
bool is_ruled_out(std::string_view code, std::string_view uwp) {
  const World bearer{.remarks = std::string(code)};
  const auto defines_it = [&](const ImpliedCode& rule) {
    return has_code_or_its_twin(bearer, rule.code) || (rule.code == "Wa" && has_code(bearer, "Oc"));
  };
  const auto may_hold = [&](const ImpliedCode& rule) {
    return defines_it(rule) && !rule.size.rules_out(uwp[1]) && !rule.atmosphere.rules_out(uwp[2]) &&
           !rule.hydrographics.rules_out(uwp[3]) && !rule.population.rules_out(uwp[4]) &&
           !rule.government.rules_out(uwp[5]) && !rule.law.rules_out(uwp[6]) &&
           !rule.tech_level.rules_out(uwp[8]);
  };
  const auto any_rule = [](const auto& test) {
    return std::ranges::any_of(implied_codes, test) || std::ranges::any_of(descriptive_codes, test);
  };
  return is_trade_code(code) && any_rule(defines_it) && !any_rule(may_hold);
}

void append_remark(std::string& remarks, std::string_view word) {
  if (!remarks.empty()) remarks += ' ';
  remarks += word;
}

void append_standard_remark(std::string& remarks, std::string_view word) {
  if (word.size() == 3 && word.back() == '.' && is_trade_code(word.substr(0, 2))) {
    word.remove_suffix(1);
  }
  const bool miscased = word.size() == 2 && (is_lower(word[0]) || is_upper(word[1]));
  if (miscased && is_trade_code(word)) {
    append_remark(remarks, std::string{to_upper(word[0]), to_lower(word[1])});
  } else if (!word.empty()) {
    append_remark(remarks, word);
  }
}

}  // namespace

bool is_trade_code(std::string_view word) {
  constexpr std::string_view codes =
      "Ab Ag An As Ba Co Cp Cs Cx Cy Da De Di Ex Fa Fl Fo Fr Ga He Hi Ho Ht Ic In Lk "
      "Lo Lt Mi Mr Na Ni Oc Pa Pe Ph Pi Po Pr Px Pz Re Ri Rs Sa St Tr Tu Tz Va Wa Xb";
  // By first letter, a bit for each second letter.
  static constexpr auto seconds = [&] {
    std::array<std::uint32_t, 26> bits{};
    for (std::size_t at = 0; at < codes.size(); at += 3)
      bits[codes[at] - 'A'] |= 1U << (codes[at + 1] - 'a');
    return bits;
  }();
  return word.size() == 2 && is_letter(word[0]) && is_letter(word[1]) &&
         (seconds[to_upper(word[0]) - 'A'] >> (to_lower(word[1]) - 'a') & 1U) != 0;
}

bool is_code_or_note(std::string_view word) {
  return is_trade_code(word.substr(0, word.find_first_of(",;."))) ||
         (word.find_first_of("([{:") != std::string_view::npos && !word.ends_with(':'));
}

std::string standard_remarks(std::string_view remarks) {
  std::string standard;
  standard.reserve(remarks.size());
  std::size_t start = 0;
  int depth = 0;
  for (std::size_t at = 0; at < remarks.size(); ++at) {
    const char c = remarks[at];
    if (c == '(' || c == '[' || c == '{') ++depth;
    if (c == ')' || c == ']' || c == '}') --depth;
    const bool separates = is_blank(c) || c == ',' || c == ';';
    if (depth > 0 || !separates) continue;
    append_standard_remark(standard, remarks.substr(start, at - start));
    start = at + 1;
  }
  append_standard_remark(standard, remarks.substr(start));
  return standard;
}

std::string missing_trade_codes(const World& world) {
  std::string missing;
  for (const ImpliedCode& rule : implied_codes) {
    if (is_implied(rule, world.uwp) && !has_code_or_its_twin(world, rule.code))
      append_remark(missing, rule.code);
  }
  return missing;
}

std::string stale_trade_codes(const World& world) {
  std::string stale;
  for (std::string_view rest = world.remarks; !rest.empty();) {
    const std::string_view remark = take_until(rest, ' ');
    if (is_ruled_out(remark, world.uwp)) append_remark(stale, remark);
  }
  return stale;
}

void drop_stale_trade_codes(World& world) {
  std::string kept;
  for (std::string_view rest = world.remarks; !rest.empty();) {
    const std::string_view remark = take_until(rest, ' ');
    if (!is_ruled_out(remark, world.uwp)) append_remark(kept, remark);
  }
  world.remarks = kept;
}

std::string codes_implied_by(std::string_view uwp) {
  auto standard = parse_uwp(uwp);
  return standard ? missing_trade_codes({.uwp = *std::move(standard)}) : "";
}

}  // namespace starlane::formats
