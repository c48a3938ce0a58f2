#include "formats/worlds/evidence.hpp"

#include <algorithm>
#include <functional>

#include "formats/scan.hpp"
#include "formats/worlds/code_spellings.hpp"
#include "formats/worlds/codes.hpp"
#include "formats/worlds/extensions.hpp"
#include "formats/worlds/prose.hpp"
#include "formats/worlds/trade_codes.hpp"

namespace starlane::formats {
namespace {

/// Blanks within a cell suggest that it is two.
int points_for_gaps(std::string_view cell) { return contains(cell, "  ") ? -4 : 0; }

int hex_points(std::string_view cell, const RowClues& clues) {
  const auto hex = contains(cell, ' ') ? std::nullopt : parse_hex(cell);
  if (!hex || !lies_in_sector(*hex)) return misfit;
  // Beside a plain hex, "[1716]" or "12.30" is something else.
  if (is_marked_hex(cell) || (cell.size() == 5 && !is_digit(cell[2])))
    return clues.hex.empty() ? 14 : 0;
  return cell.size() == 3 ? 5 : 16;
}

int name_points(std::string_view cell, const RowClues& clues) {
  if (holds_uwp(cell)) return misfit;
  const auto words = split_words(cell);
  if (is_lower(clues.none_mark) && is_placeholder(words.back(), clues)) return misfit;
  const std::string_view first = words.front();
  if (contains("{([", first.front())) return -4;
  if (std::ranges::none_of(cell, is_letter) && !contains(cell, '-')) return 0;
  const bool proper = first.size() > 2 && is_upper(first.front()) && !is_digit(first[1]);
  const auto more = std::ranges::count_if(Words(words).subspan(1), std::not_fn(is_trade_code));
  return reads_as_sentence(words)
             ? 0
             : (proper ? 5 : 1) + static_cast<int>(more) + (2 * points_for_gaps(cell));
}

/// Whether the word at `at` is rather the code of a neighbouring column.
bool is_foreign_to_remarks(Words words, std::size_t at, const RowClues& clues) {
  const std::string_view word = words[at];
  const bool apart = at == 0 || gap_between(words[at - 1], word) > 1;
  if (word == "-" || (word.size() == 1 && word[0] == clues.none_mark) || holds_uwp(word) ||
      (apart && is_pbg_word(word)))
    return true;
  if (word.size() > 1) return word.front() == '{' && std::ranges::none_of(word, is_letter);
  const bool names_station = !apart && is_any_of(words[at - 1], {"Rs"});
  return (apart || at + 1 == words.size()) && !names_station &&
         (is_any_of(word, {"A", "R", "N", "S"}) || (word == "G" && clues.lacks_pbg()));
}

bool is_initial(std::string_view word, std::string_view initials) {
  return contains(initials, word.front()) &&
         (word.size() == 1 || (word.size() == 2 && contains(",;.", word[1])));
}

/// Whether the word at `at` only looks like a code, as in "As he left it" or "in ruins".
bool is_word_of_sentence(Words words, std::size_t at, const RowClues& clues) {
  const std::string_view word = words[at];
  return word.size() == 2 && at + 1 < words.size() && is_lower(words[at + 1][0]) &&
         is_english_code(word) && !contains(clues.implied_codes, word) &&
         (is_upper(word[0]) || std::ranges::any_of(words, is_plain_word));
}

/// Above 0 if the word at `at`, which is no trade code, may well belong to another field.
int cost_of_odd_remark(Words words, std::size_t at) {
  const std::string_view word = words[at];
  if (is_digit(word.front())) return is_pbg_word(word) ? 8 : 2;
  if (is_any_of(word, {"Im", "Zh", "So"})) return 2;
  // A letter that stands apart has a column of its own.
  return word.size() == 1 && (at == 0 || gap_between(words[at - 1], word) > 2) ? 3 : 0;
}

int code_points(std::string_view word) { return word.size() <= 3 ? 5 : 4; }

int remarks_points(std::string_view cell, const RowClues& clues) {
  const std::string remarks = as_codes(cell, clues.uwp);
  const auto words = split_words(remarks);
  // The words of a sentence count for nothing, even "in" and "as".
  const bool has_sentence = reads_as_sentence(words);
  std::string initials = clues.initials;
  int points = points_for_gaps(cell);
  int unknown_before_code = 0;
  bool has_code = false;
  bool in_sentence = false;
  for (std::size_t at = 0; at < words.size(); ++at) {
    const std::string_view word = words[at];
    const bool initial = is_initial(word, initials);
    if (!initial && is_foreign_to_remarks(words, at, clues)) return misfit;
    in_sentence |= is_word_of_sentence(words, at, clues);
    if (in_sentence) continue;
    // A list names no code twice, so the second "Na" is an allegiance.
    if (word.size() == 2 && std::ranges::count(Words(words).first(at), word) > 0) continue;
    if (initial || is_code_or_note(word)) {
      // The UWP speaks for an initial, once. A zone of the same letter would get 6.
      points += initial ? 7 : code_points(word);
      if (initial) std::erase(initials, word.front());
      has_code = true;
    } else if (const int cost = cost_of_odd_remark(words, at); cost > 0) {
      points -= cost;
    } else if (has_sentence) {
      in_sentence = true;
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
  const std::string bare = with_spaces_for(cell, "[]()*,;:+/");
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
  if (cell.size() == 3 && contains(" ,/", cell[1])) {
    // Naval and scout bases may each have a place of their own.
    const auto is_none = [&](char c) { return c == '-' || c == clues.none_mark; };
    const bool naval = to_upper(cell[0]) == 'N';
    const bool scout = to_upper(cell[2]) == 'S';
    if (naval && scout) return 12;
    if ((naval && is_none(cell[2])) || (scout && is_none(cell[0]))) return 6;
  }
  if (!is_bases_word(cell)) {
    if (names_bases(cell)) return 8;
    return cell.size() > 5 || contains(cell, "  ") || is_number(cell) || !parse_bases(cell) ? misfit
                                                                                            : -2;
  }
  const char letter = to_upper(cell.front());
  if (cell.size() > 1 || contains("NS", letter)) return 6;
  // A stands for a naval and a scout base, and a naval base needs a good starport.
  if (letter == 'A') return is_any_of(clues.uwp.substr(0, 1), {"A", "B"}) ? 5 : 1;
  // R is far more often a zone, except in the Second Survey, where it is an Aslan clan's base too.
  if (letter == 'R') return clues.extended ? 4 : 2;
  return contains("CDFGKMPTVWZ", letter) ? 4 : is_digit(letter) ? 1 : 3;
}

int base_flags_points(std::string_view cell) {
  if (cell.find_first_not_of(contains(cell, ' ') ? "CGMNPRST " : "CGMNPRST-._x") !=
      std::string_view::npos)
    return misfit;
  return static_cast<int>((6 * std::ranges::count_if(cell, is_upper)) -
                          std::ranges::count(cell, 'R'));
}

int zone_points(std::string_view cell, const RowClues& clues) {
  const char zone = parse_zone(cell).value_or('?');
  const bool bracketed = cell.size() == 3 && contains("([", cell[0]) && contains(")]", cell[2]) &&
                         contains("AR", cell[1]);
  if (!is_known_zone(zone) || says_no(cell) ||
      (cell.size() > 1 && letters_of(cell).size() == 1 && !bracketed))
    return misfit;
  // Without a PBG, G is rather a gas giant.
  if (cell == "G" && clues.lacks_pbg()) return 2;
  if (cell.size() == 1 && contains(clues.sole_initials, zone)) return 1;
  if (contains(cell, ' ')) return 9;  // It has the word "zone".
  return cell.size() > 1 || contains("AR", zone) ? 6 : 4;
}

int pbg_points(std::string_view cell, const RowClues& clues) {
  if (is_spaced_pbg(cell)) return cell.find_first_of("6789", 1) == std::string_view::npos ? 9 : 2;
  if (!is_pbg_word(cell)) return clues.from_spreadsheet && parse_pbg(cell) ? 2 : misfit;
  const auto is_few = [](char count) { return count <= '5' || contains("?Xx", count); };
  return is_few(cell[1]) && is_few(cell[2]) ? 6 : 2;
}

int allegiance_points(std::string_view cell, const RowClues& clues) {
  const auto is_part = [](char c) { return is_alphanumeric(c) || contains("-?*'", c); };
  if (cell.size() > 4 || !std::ranges::all_of(cell, is_part) || is_number(cell) || cell == "ZONE")
    return misfit;
  if (cell.size() == 3 && is_lower(cell[1]) && contains("AR", cell[2]))
    return misfit;  // And a zone.
  if (is_any_of(cell, {"Na", "Va", "As"})) {
    return contains(clues.implied_codes, std::string{to_upper(cell[0]), to_lower(cell[1])}) ? 2 : 6;
  }
  // "ImG2" ends in a star, but "AsT4" is a clan of the Aslan.
  if (cell.size() == 4 && contains("OBAFGKM", cell[2]) && is_digit(cell[3])) return 0;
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
  if (!hex || cell.size() != 1 || cell[0] < 'A' || cell[0] > 'P') return misfit;
  if (cell[0] - 'A' == subsector_index(*hex)) return 7;
  return subsector_index(*hex) == 0 ? 5 : misfit;  // The hex may count within its subsector.
}

bool is_piece_of(Field field, std::string_view cell, const RowClues& clues) {
  switch (field) {
    case Field::remarks:
    case Field::trade_codes:
      return remarks_points(cell, clues) >= 4;
    case Field::bases:
      return is_any_of(cell, {"N", "S", "W", "D", "K", "M"});
    case Field::pbg:
      return cell.size() == 1 && is_digit(cell[0]);
    case Field::stars:
      return stars_points(cell) > misfit || is_luminosity(cell) ||
             (cell.size() == 1 && contains("OBAFGKM0123456789", cell[0]));
    default:
      return false;
  }
}

}  // namespace

RowClues::RowClues(std::string_view row, bool has_separators, const Habits& habits)
    : none_mark(habits.none_mark), from_spreadsheet(has_separators) {
  const std::size_t start = find_uwp(row);
  if (start != std::string_view::npos) uwp = row.substr(start, uwp_length);
  implied_codes = codes_implied_by(uwp);
  for (const std::string_view code : codes_with_initials) {
    if (contains(habits.initials, code.front()) && contains(implied_codes, code))
      initials += code.front();
  }
  const std::string spaced = with_spaces_for(row, ",;|\"");
  const auto words = split_words(spaced);
  for (const char& initial : initials) {
    if (std::ranges::count(words, std::string_view(&initial, 1)) == 1) sole_initials += initial;
  }
  for (const std::string_view word : words) {
    if (hex.empty() && word.size() == 4 && is_digit(word[1]) && hex_points(word, {}) > 0)
      hex = word;
    if (least_worlds == 0 && is_pbg_word(word))
      least_worlds = 1 + ehex_value(word[1]) + ehex_value(word[2]);
    extended |= contains("{([", word.front()) && std::ranges::none_of(word, is_lower);
  }
}

bool is_placeholder(std::string_view cell) { return cell == "." || is_empty_code(cell); }

bool is_placeholder(std::string_view cell, const RowClues& clues) {
  return is_placeholder(cell) ||
         (cell.front() == clues.none_mark &&
          (cell.size() == 1 || (cell.size() == 3 && cell[1] == ' ' && cell[2] == cell[0])));
}

bool holds_pieces_of(std::span<const Field> fields, std::span<const std::vector<std::string>> rows,
                     std::size_t column, std::span<const RowClues> clues) {
  int lead = 0;
  for (std::size_t row = 0; row < rows.size(); ++row) {
    if (column >= rows[row].size() || is_placeholder(rows[row][column], clues[row])) continue;
    const std::string& cell = rows[row][column];
    // Where a cell is shared, the other fields' values end up among the pieces of the first.
    const bool is_piece =
        is_piece_of(fields[0], cell, clues[row]) ||
        (fields[0] == Field::remarks && std::ranges::any_of(fields.subspan(1), [&](Field other) {
           return points_for(other, cell, clues[row]) > 4;
         }));
    lead += is_piece ? 1 : -2;
  }
  return lead >= 0;
}

void BaseTally::add(std::string_view uwp, std::string_view letters) {
  // Among flags, G is a gas giant.
  const bool has_base =
      std::ranges::any_of(letters, [](char c) { return is_upper(c) && c != 'G'; });
  const bool has_port = !is_any_of(uwp.substr(0, 1), {"E", "X"});
  ++worlds_;
  with_base_ += has_base ? 1 : 0;
  without_port_ += has_port ? 0 : 1;
  with_base_without_port_ += has_base && !has_port ? 1 : 0;
  const std::string_view first = letters.substr(0, letters.find(' '));
  with_temperature_ += first.size() == 1 && contains("TCHF", first) ? 1 : 0;
  has_usual_base_ |= letters.find_first_of("NSA") != std::string_view::npos;
}

bool BaseTally::is_implausible() const {
  const bool ignores_ports = 2 * with_base_without_port_ > without_port_;
  if (worlds_ < 3 || 5 * with_base_ < 4 * worlds_) return false;
  if (worlds_ > 3 && 5 * with_temperature_ >= 4 * worlds_) return true;
  return worlds_ == 3 ? ignores_ports && !has_usual_base_ : ignores_ports || !has_usual_base_;
}

int points_for(Field field, std::string_view cell, const RowClues& clues) {
  // A small letter is no code, unless the whole row has lost its capitals.
  const bool small = is_lower(cell[0]) && (cell.size() == 1 || field == Field::allegiance) &&
                     !std::ranges::any_of(clues.uwp, is_lower);
  const auto as_letter = [&](int points) { return small ? std::min(points, 0) : points; };
  switch (field) {
    case Field::hex:
      return hex_points(cell, clues);
    case Field::uwp:
      return is_uwp_word(cell) ? 30 : misfit;
    case Field::name:
      return cell == clues.hex ? 4 : name_points(cell, clues);
    case Field::sector:
      return std::min(name_points(cell, clues), 1);
    case Field::remarks:
    case Field::trade_codes:
      return remarks_points(cell, clues);
    case Field::bases:
      return as_letter(bases_points(cell, clues));
    case Field::base_flags:
      return base_flags_points(cell);
    case Field::zone:
      return as_letter(zone_points(cell, clues));
    case Field::pbg:
      return pbg_points(cell, clues);
    case Field::gas_giant:
      return names_gas_giant(cell) ? as_letter(6) : cell.size() == 1 ? 0 : misfit;
    case Field::allegiance:
      return as_letter(allegiance_points(cell, clues));
    case Field::stars:
      return stars_points(cell);
    case Field::importance:
      if (cell.front() != '{' && std::ranges::any_of(cell, is_letter)) return misfit;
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
