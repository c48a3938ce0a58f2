#include "formats/worlds/codes.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "formats/scan.hpp"
#include "formats/worlds/prose.hpp"
#include "formats/worlds/trade_codes.hpp"
#include "galaxy/ehex.hpp"
#include "text/fold.hpp"

namespace starlane::formats {
namespace {

constexpr std::size_t uwp_dash = 7;

constexpr bool is_ehex_digit(char c) { return is_alphanumeric(c) || is_unknown_digit(c); }

/// Seven letters, a dash and a digit may also be a name, such as "Station-1".
bool is_standard_uwp(std::string_view text) {
  if (text.size() != uwp_length || text[uwp_dash] != '-') return false;
  const std::string_view body = text.substr(1, uwp_dash - 1);
  const auto is_figure = [](char c) { return is_digit(c) || c == '?' || c == '_'; };
  const auto is_high_digit = [](char c) { return contains("ABCDEFGHX", to_upper(c)); };
  return is_ehex_digit(text.front()) && !is_digit(text.front()) && is_ehex_digit(text.back()) &&
         std::ranges::all_of(body, is_ehex_digit) &&
         (std::ranges::any_of(body, is_figure) || std::ranges::all_of(body, is_high_digit));
}

/// With the zeros that a spreadsheet dropped from its front.
std::optional<std::string> spreadsheet_digits(std::string_view cell, int width) {
  const auto number = spreadsheet_integer(cell);
  if (!number || *number < 0 || *number >= std::pow(10, width)) return std::nullopt;
  return fmt::format("{:0{}}", *number, width);
}

std::optional<char> base_by_name(std::string_view word) {
  if (is_any_of(word, {"naval", "navy"})) return 'N';
  if (is_any_of(word, {"corsair", "pirate"})) return 'C';
  if (is_any_of(word, {"scout", "scouts", "military", "depot", "way"})) return to_upper(word[0]);
  return std::nullopt;
}

bool is_beside_base_name(std::string_view word) {
  return is_any_of(word, {"and", "base", "bases", "station"});
}

/// `cell` without the footnote sign at its end, as in "*", "†" or "[2]".
std::string_view without_footnote(std::string_view cell) {
  const std::size_t size = cell.size();
  if (size > 3 && contains("[(", cell[size - 3]) && is_digit(cell[size - 2]) &&
      contains("])", cell.back())) {
    return cell.substr(0, size - 3);
  }
  for (const std::string_view sign : {"**", "*", "+", "!", "^", "†", "‡", "§"}) {
    if (cell.ends_with(sign)) return cell.substr(0, size - sign.size());
  }
  return cell;
}

/// Column and row apart: "03-07", or "3 7" from two cells.
std::optional<LocalHex> parse_divided_hex(std::string_view cell) {
  const std::size_t sign = cell.find_first_of(" -.,/:");
  if (sign > 2 || cell.size() > sign + 3 || (cell[sign] != ' ' && cell.size() != 5)) return {};
  const std::string_view column = cell.substr(0, sign);
  const std::string_view row = cell.substr(sign + 1);
  if (!is_number(column) || !is_number(row)) return std::nullopt;
  return LocalHex{parse_integer(column).value_or(0), parse_integer(row).value_or(0)};
}

/// A word such as "Ag" has strayed from the remarks.
bool spells_bases(std::string_view word) {
  const auto is_code = [](char c) { return is_alphanumeric(c) || c == '*' || c == '?'; };
  if (!std::ranges::all_of(word, is_code)) return false;
  if (std::ranges::none_of(word, is_lower)) return true;
  return word.size() <= 4 && !(is_upper(word.front()) && is_trade_code(word));
}

}  // namespace

bool is_empty_code(std::string_view cell) {
  if (cell.size() <= 1) return cell.empty() || cell == "-";
  if (cell.size() > 4 ||
      (is_alphanumeric(cell[0]) && (cell.size() == 2 || to_lower(cell[0]) != 'n')))
    return false;
  return is_any_of(cell, {"--", "–", "—", "'-", "none", "n/a", "nan", "null"});
}

bool says_no(std::string_view cell) {
  return is_empty_code(cell) || is_any_of(cell, {"no", "false", "0"});
}

bool is_footnote_sign(std::string_view cell) {
  return !cell.empty() && without_footnote(cell).empty();
}

std::optional<int> spreadsheet_integer(std::string_view cell) {
  if (const auto plain = parse_integer(cell)) return plain;
  if (cell.empty() || is_letter(cell.front()) || contains(cell, ' ')) return std::nullopt;
  std::string text = to_upper(cell);
  std::erase_if(text, [](char c) { return contains("'=\"", c); });
  std::ranges::replace(text, ',', '.');
  std::string_view power = text;
  std::string_view fraction = take_until(power, 'E');
  const std::string whole(take_until(fraction, '.'));
  const int shift = contains(text, 'E') ? parse_integer(power).value_or(-1) : 0;
  if (shift < 0 || shift > 9 || fraction.find_first_not_of('0', shift) != std::string::npos) {
    return std::nullopt;
  }
  return parse_integer(whole + fmt::format("{:0<{}}", fraction.substr(0, shift), shift));
}

bool is_marked_hex(std::string_view cell) {
  if (cell.size() <= 4) return false;
  if (const auto bare = without_footnote(cell); bare.size() == 4 && is_number(bare)) return true;
  const std::size_t start = cell.find_first_of("0123456789");
  return std::ranges::count_if(cell, starts_character) <= 7 &&
         std::ranges::count_if(cell, is_alphanumeric) == 4 && start < cell.size() &&
         cell.size() - start >= 4 && is_number(cell.substr(start, 4)) && !cell.starts_with('-') &&
         cell.find_first_of("'=\"") == std::string_view::npos;
}

bool is_marked_uwp(std::string_view cell) {
  return cell.size() > uwp_length && is_standard_uwp(without_footnote(cell));
}

std::string as_ehex_digit(std::string_view cell) {
  const bool may_be_number = cell.size() == 2 || cell.find_first_of(".+") != std::string_view::npos;
  const int number = may_be_number ? spreadsheet_integer(cell).value_or(-1) : -1;
  const bool is_one = number >= 0 && std::cmp_less(number, ehex_digits.find('X'));
  return is_one ? std::string(1, ehex_digits[number]) : std::string(cell);
}

std::optional<LocalHex> parse_hex(std::string_view cell) {
  if (is_number(cell)) return parse_hex_number(cell);
  if (is_marked_hex(cell))
    return parse_hex_number(cell.substr(cell.find_first_of("0123456789"), 4));
  if (const auto divided = parse_divided_hex(cell)) return divided;
  const auto digits = spreadsheet_digits(cell, 4);
  return digits ? parse_hex_number(*digits) : std::nullopt;
}

std::optional<std::string> parse_uwp(std::string_view cell) {
  if (is_standard_uwp(cell)) return to_upper(cell);
  if (is_marked_uwp(cell)) return to_upper(cell.substr(0, uwp_length));
  std::string uwp = to_upper(text::fold(cell));
  std::erase(uwp, ' ');
  if (uwp.size() <= uwp_dash) return std::nullopt;
  if (uwp[uwp_dash] != '-') {
    if (uwp.size() >= uwp_length) return std::nullopt;
    uwp.insert(uwp_dash, 1, '-');
  }
  if (uwp.size() == uwp_length && uwp.back() == '-') uwp.back() = '?';
  // Some editions write a tech level above 9 in decimal.
  uwp = uwp.substr(0, uwp_dash + 1) + as_ehex_digit(std::string_view(uwp).substr(uwp_dash + 1));
  return is_standard_uwp(uwp) ? std::optional(uwp) : std::nullopt;
}

std::optional<std::string> parse_pbg(std::string_view cell) {
  // O and I are typos for 0 and 1.
  const auto is_count = [](char c) {
    return is_digit(c) || is_unknown_digit(c) || contains("ABCDEFGHIO", to_upper(c));
  };
  if (cell.size() == 3 && std::ranges::all_of(cell, is_count)) return to_upper(cell);
  if (is_spaced_pbg(cell))
    return std::string{cell.front(), trim(cell.substr(1)).front(), cell.back()};
  if (is_empty_code(cell) || is_any_of(cell, {"---", "?"})) return "???";
  return spreadsheet_digits(cell, 3);
}

std::optional<std::string> parse_bases(std::string_view cell) {
  if (says_no(cell)) return "";
  if (cell.size() <= 2 && std::ranges::all_of(cell, is_upper)) return std::string(cell);
  const std::string spaced = with_spaces_for(cell, ",;/+&.");
  const auto words = split_words(spaced);
  std::string bases;
  for (const std::string_view word : words) {
    if (is_beside_base_name(word) || word == "-") continue;
    if (const auto letter = base_by_name(word)) {
      bases += *letter;
    } else if (spells_bases(word)) {
      bases += to_upper(word);
    } else {
      return std::nullopt;
    }
  }
  if (words.empty()) return std::nullopt;
  // The rules know "NS", however a list of the two is ordered.
  if (words.size() > 1) std::ranges::sort(bases);
  return bases;
}

bool names_bases(std::string_view text) {
  const std::string spaced = with_spaces_for(text, ",;/+&.");
  const auto words = split_words(spaced);
  return !words.empty() && base_by_name(words.front()) &&
         std::ranges::all_of(words, [](std::string_view word) {
           return base_by_name(word) || is_beside_base_name(word);
         });
}

bool names_gas_giant(std::string_view text) {
  if (text.ends_with('.')) text.remove_suffix(1);
  return is_any_of(text, {"G", "GG", "gas giant"});
}

std::optional<char> parse_zone(std::string_view cell) {
  if (cell.size() == 1 && is_upper(cell.front())) return cell.front();
  if (says_no(cell) || cell == "?") return 'G';
  if (cell == "AZ" || cell == "RZ") return cell.front();
  const std::string word = letters_of(cell);
  std::string_view colour = word;
  if (colour.ends_with("zone")) colour.remove_suffix(4);
  if (colour.starts_with("zone")) colour.remove_prefix(4);
  if (colour == "yellow") return 'A';
  const bool named =
      is_any_of(colour, {"green", "amber", "red", "forbidden", "unabsorbed", "blue"});
  if (named || (colour.size() == 1 && is_letter(colour.front()))) return to_upper(colour.front());
  return std::nullopt;
}

bool is_known_zone(char zone) { return contains("GARFUB", zone); }

bool could_be_zone(std::string_view text) {
  const std::string spaced = with_spaces_for(text, ",;./()[]*!-");
  const auto words = split_words(spaced);
  if (words.size() == 1 && is_any_of(words[0], {"A", "R"})) return true;
  const bool terse =
      words.size() <= 2 || (words.size() <= 8 && std::ranges::none_of(words, is_plain_word));
  for (std::size_t at = 0; at < words.size(); ++at) {
    const bool before_zone = at + 1 < words.size() && is_any_of(words[at + 1], {"zone", "zoned"});
    if (is_any_of(words[at], {"amber", "red"}) && (terse || before_zone)) return true;
    if (terse && words[at].size() <= 2 && contains("AR", words[at][0]) &&
        (words[at].size() == 1 || words[at][1] == 'Z')) {
      return true;
    }
  }
  return false;
}

std::optional<std::string_view> expand_base_letter(char letter, bool solomani) {
  constexpr auto sets = std::to_array<std::pair<std::string_view, std::string_view>>({
      {"A2", "NS"},
      {"B", "NW"},
      {"FZ", "KM"},
      {"H", "CK"},
      {"U", "RT"},
      {"X", "W"},
      {"Y", "D"},
      {"Q", "M"},
      {"GJLP", "K"},
  });
  if (solomani && letter == 'F') return "K";
  if (solomani && letter == 'K') return "KM";
  for (const auto& [letters, bases] : sets) {
    if (contains(letters, letter)) return bases;
  }
  return std::nullopt;
}

bool is_uwp_word(std::string_view word) {
  // The longest has a dash of three bytes and a tech level of two digits.
  return word.size() >= uwp_length && word.size() <= uwp_length + 3 &&
         !is_alphanumeric(word[uwp_dash]) && word.find(' ') >= uwp_dash && parse_uwp(word);
}

bool is_pbg_word(std::string_view word) {
  return word.size() == 3 && (is_digit(word.front()) || is_unknown_digit(word.front())) &&
         std::ranges::all_of(word, is_ehex_digit) && parse_pbg(word);
}

bool is_spaced_pbg(std::string_view text) {
  if (text.size() < 5 || !is_digit(text.front()) || !is_digit(text.back())) return false;
  const std::string_view middle = text.substr(1, text.size() - 2);
  return middle.front() == ' ' && middle.back() == ' ' && trim(middle).size() == 1 &&
         is_number(trim(middle));
}

bool is_bases_word(std::string_view word) {
  if (word.size() == 1) return is_alphanumeric(word.front()) || word == "*";
  const auto is_base = [](char c) { return contains("CDKMNRSTVW", to_upper(c)); };
  return !word.empty() && word.size() <= 3 && std::ranges::all_of(word, is_base) &&
         !is_in_mixed_case(word) &&
         !is_any_of(word, {"Cr", "Cs", "Mr", "Nk", "Rs", "RsC", "RsD", "St", "Tn", "Tr"});
}

bool resembles_uwp(std::string_view word) {
  const auto figures = std::ranges::count_if(word, [](char c) { return is_digit(c) || c == '?'; });
  const bool dashed = word.size() > 2 && word[word.size() - 2] == '-';
  return word.size() >= 6 && word.size() <= 12 && figures >= 3 &&
         (is_letter(word.front()) ? figures >= 4 || dashed : dashed);
}

std::size_t find_uwp(std::string_view line) {
  const auto is_figure = [](char c) { return is_digit(c) || c == '?'; };
  for (std::size_t at = 0; at + uwp_length <= line.size(); ++at) {
    const std::string_view word = line.substr(at, uwp_length);
    if (!is_ehex_digit(word[1]) || (word[uwp_dash] != '-' && word[uwp_dash] != ' ')) continue;
    if (is_standard_uwp(word)) return at;
    const bool ends = at + uwp_length == line.size() || !is_alphanumeric(line[at + uwp_length]);
    const bool spelt_otherwise = word[uwp_dash] == ' ' ? word.back() != '-' : word.back() == '-';
    if (ends && spelt_otherwise && !contains(word.substr(0, uwp_dash), ' ') &&
        (std::ranges::count_if(word, is_figure) >= 3 || word.starts_with("XXXXXXX")) &&
        parse_uwp(word)) {
      return at;
    }
  }
  return std::string_view::npos;
}

bool is_formula_error(std::string_view cell) {
  if (cell.size() < 3 || cell.front() != '#' || contains(cell, ' ')) return false;
  const bool shouts =
      (cell.ends_with('!') || cell.ends_with('?')) && std::ranges::none_of(cell, is_lower);
  return shouts || is_any_of(cell, {"#N/A", "#NV", "#N/D", "####", "#####", "######"});
}

bool is_spectral_class(std::string_view word) {
  return word.size() == 2 && contains("OBAFGKMLTY", to_upper(word[0])) && is_digit(word[1]);
}

bool is_luminosity(std::string_view word) {
  return is_any_of(word, {"I", "Ia", "Ib", "II", "III", "IV", "V", "VI", "VII", "D"});
}

}  // namespace starlane::formats
