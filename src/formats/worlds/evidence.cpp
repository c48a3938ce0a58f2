#include "formats/worlds/evidence.hpp"

#include <algorithm>
#include <functional>

#include "formats/scan.hpp"
#include "formats/worlds/codes.hpp"
#include "formats/worlds/extensions.hpp"
#include "formats/worlds/trade_codes.hpp"

namespace starlane::formats {
namespace {

/// Blanks within a cell suggest that it is two.
int points_for_gaps(std::string_view cell) { return contains(cell, "  ") ? -4 : 0; }

int hex_points(std::string_view cell) {
  const auto hex = contains(cell, ' ') ? std::nullopt : parse_hex(cell);
  if (!hex || !lies_in_sector(*hex)) return misfit;
  return cell.size() == 3 ? 5 : 16;
}

int name_points(std::string_view cell) {
  if (holds_uwp(cell)) return misfit;
  const auto words = split_words(cell);
  const std::string_view first = words.front();
  if (contains("{([", first.front())) return -4;
  const bool proper = first.size() > 2 && is_upper(first.front()) && !is_digit(first[1]);
  const auto more = std::ranges::count_if(Words(words).subspan(1), std::not_fn(is_trade_code));
  return reads_as_sentence(words)
             ? 0
             : (proper ? 5 : 1) + static_cast<int>(more) + (2 * points_for_gaps(cell));
}

/// Whether the word at `at` is rather the code of a neighbouring column.
bool is_foreign_to_remarks(Words words, std::size_t at) {
  const std::string_view word = words[at];
  const bool apart = at == 0 || gap_between(words[at - 1], word) > 1;
  if (word == "-" || holds_uwp(word) || (apart && is_pbg_word(word))) return true;
  if (word.size() > 1) return word.front() == '{' && std::ranges::none_of(word, is_letter);
  const bool names_station = !apart && is_any_of(words[at - 1], {"Rs"});
  return (apart || at + 1 == words.size()) && !names_station &&
         is_any_of(word, {"A", "R", "N", "S"});
}

int remarks_points(std::string_view cell) {
  const auto words = split_words(cell);
  int points = points_for_gaps(cell);
  int unknown_before_code = 0;
  bool has_code = false;
  for (std::size_t at = 0; at < words.size(); ++at) {
    if (is_foreign_to_remarks(words, at)) return misfit;
    const std::string_view word = words[at];
    const bool code = is_trade_code(word.substr(0, word.find_first_of(",;.")));
    const bool note = word.find_first_of("([{:") != std::string_view::npos;
    if (code || note) {
      points += code ? 5 : 4;
      has_code = true;
    } else if (is_digit(word.front()) || is_any_of(word, {"Im", "Zh", "So"})) {
      points -= 2;
    } else {
      ++(has_code ? points : unknown_before_code);
    }
  }
  return std::max(misfit + 1, points - (has_code ? unknown_before_code : 0));
}

/// Whether `word` of `cell` is the letter or the digit of "G 2 V".
bool is_spaced_class(std::string_view word, std::string_view before, std::string_view cell) {
  const std::string_view pair =
      cell.substr((is_number(word) && !before.empty() ? before : word).data() - cell.data(), 3);
  return word.size() == 1 && pair.size() == 3 && is_spectral_class(std::string{pair[0], pair[2]});
}

int stars_points(std::string_view cell) {
  std::string bare(cell);
  std::ranges::replace_if(bare, [](char c) { return contains("[]()*,;:+/", c); }, ' ');
  int points = 0;
  std::string_view before;
  for (const std::string_view word : split_words(bare)) {
    if (is_spectral_class(word.substr(0, 2)) && !is_number(word.substr(2, 1))) {
      points += is_luminosity(word.substr(2)) ? 8 : 2;
    } else if (is_luminosity(word) && !before.empty()) {
      points += is_digit(before.back()) ? 12 : 2;
    } else if (is_any_of(word,
                         {"D", "BD", "BH", "NS", "PSR", "DA", "DB", "DF", "DG", "DK", "DM"})) {
      points += before.empty() ? 3 : 7;
    } else if (contains("OBAFGKM", word.front()) && is_luminosity(word.substr(1))) {
      points += 1;
    } else if (!is_spaced_class(word, before, bare)) {
      return misfit;
    }
    before = word;
  }
  return points;
}

int bases_points(std::string_view cell, const RowClues& clues) {
  if (is_any_of(cell, {"N S", "N,S", "N/S"})) return 12;
  if (!is_bases_word(cell)) return contains(cell, "  ") || !parse_bases(cell) ? misfit : -2;
  const char letter = to_upper(cell.front());
  if (cell.size() > 1 || contains("NS", letter)) return 6;
  // A stands for a naval and a scout base, and a naval base needs a good starport.
  if (letter == 'A') return is_any_of(clues.uwp.substr(0, 1), {"A", "B"}) ? 5 : 1;
  return contains("CDFGKMPRTVWZ", letter) ? 4 : is_digit(letter) ? 1 : 3;
}

int base_flags_points(std::string_view cell) {
  if (cell.find_first_not_of("CGMNPRST ") != std::string_view::npos) return misfit;
  return static_cast<int>((6 * std::ranges::count_if(cell, is_letter)) -
                          std::ranges::count(cell, 'R'));
}

int zone_points(std::string_view cell) {
  const char zone = parse_zone(cell).value_or('?');
  if (!is_known_zone(zone) || (cell.size() > 1 && letters_of(cell).size() == 1)) return misfit;
  return cell.size() > 1 || contains("AR", zone) ? 6 : 4;
}

int pbg_points(std::string_view cell, const RowClues& clues) {
  if (!is_pbg_word(cell)) return clues.from_spreadsheet && parse_pbg(cell) ? 2 : misfit;
  const auto is_few = [](char count) { return count <= '5' || contains("?Xx", count); };
  return is_few(cell[1]) && is_few(cell[2]) ? 6 : 2;
}

int allegiance_points(std::string_view cell, const RowClues& clues) {
  const auto is_part = [](char c) { return is_alphanumeric(c) || contains("-?*'", c); };
  if (cell.size() > 4 || !std::ranges::all_of(cell, is_part) || is_number(cell)) return misfit;
  if (is_any_of(cell, {"Na", "Va", "As"})) {
    return contains(clues.implied_codes, std::string{to_upper(cell[0]), to_lower(cell[1])}) ? 2 : 6;
  }
  if (cell.size() == 2) return is_trade_code(cell) ? 2 : is_in_mixed_case(cell) ? 6 : 4;
  if (cell.size() == 4 && !is_digit(cell[1])) return is_upper(cell[2]) || cell == "Wild" ? 6 : 2;
  return is_digit(cell.front()) ? -2 : 0;
}

int extension_points(std::string_view cell, char bracket, const std::optional<std::string>& code) {
  if (!code || contains("{([", cell.front()) != contains("})]", cell.back())) return misfit;
  return cell.front() != bracket || std::ranges::any_of(cell, is_lower) ? 1 : 10;
}

int world_count_points(std::string_view cell, const RowClues& clues) {
  if (cell.size() > 2 || !is_number(cell)) return misfit;
  if (clues.extended) return 4;
  return clues.least_worlds == 0 ? 3 : parse_integer(cell) >= clues.least_worlds ? 4 : 1;
}

int subsector_points(std::string_view cell, const RowClues& clues) {
  const auto hex = parse_hex_number(clues.hex);
  return hex && cell.size() == 1 && cell.front() - 'A' == subsector_index(*hex) ? 7 : misfit;
}

}  // namespace

RowClues::RowClues(std::string_view row, bool has_separators) : from_spreadsheet(has_separators) {
  const std::size_t start = find_uwp(row);
  if (start != std::string_view::npos) uwp = row.substr(start, uwp_length);
  if (auto standard = parse_uwp(uwp))
    implied_codes = missing_trade_codes({.uwp = *std::move(standard)});
  std::string spaced(row);
  std::ranges::replace_if(spaced, [](char c) { return contains(",;|\"", c); }, ' ');
  for (const std::string_view word : split_words(spaced)) {
    if (hex.empty() && word.size() == 4 && hex_points(word) > 0) hex = word;
    if (least_worlds == 0 && is_pbg_word(word))
      least_worlds = 1 + ehex_value(word[1]) + ehex_value(word[2]);
    extended |= contains("{([", word.front()) && std::ranges::none_of(word, is_lower);
  }
}

bool is_placeholder(std::string_view cell) { return cell == "." || is_empty_code(cell); }

int points_for(Field field, std::string_view cell, const RowClues& clues) {
  // A small letter is no code, unless the whole row has lost its capitals.
  const bool small =
      cell.size() == 1 && is_lower(cell[0]) && !std::ranges::any_of(clues.uwp, is_lower);
  const auto as_letter = [&](int points) { return small ? std::min(points, 0) : points; };
  switch (field) {
    case Field::hex:
      return hex_points(cell);
    case Field::uwp:
      return is_uwp_word(cell) ? 30 : misfit;
    case Field::name:
      return cell == clues.hex ? 4 : name_points(cell);
    case Field::sector:
      return std::min(name_points(cell), 1);
    case Field::remarks:
    case Field::trade_codes:
      return remarks_points(cell);
    case Field::bases:
      return as_letter(bases_points(cell, clues));
    case Field::base_flags:
      return base_flags_points(cell);
    case Field::zone:
      return as_letter(zone_points(cell));
    case Field::pbg:
      return pbg_points(cell, clues);
    case Field::gas_giant:
      return is_any_of(cell, {"G", "GG"}) ? as_letter(6) : cell.size() == 1 ? 0 : misfit;
    case Field::allegiance:
      return allegiance_points(cell, clues);
    case Field::stars:
      return stars_points(cell);
    case Field::importance:
      return extension_points(cell, '{', parse_importance(cell));
    case Field::economy:
      return extension_points(cell, '(', parse_economy(cell));
    case Field::culture:
      return extension_points(cell, '[', parse_culture(cell));
    case Field::nobility:
      if (cell.find_first_not_of("BcCDeEfFGH") != std::string_view::npos) return misfit;
      return cell.front() != 'B' ? 0 : clues.extended || cell.size() > 1 ? 6 : 3;
    case Field::world_count:
      return world_count_points(cell, clues);
    case Field::subsector:
      return subsector_points(cell, clues);
    default:
      return 0;
  }
}

}  // namespace starlane::formats
