#include "formats/worlds/shared_cells.hpp"

#include <algorithm>
#include <cassert>

#include "formats/scan.hpp"
#include "formats/worlds/code_spellings.hpp"
#include "formats/worlds/codes.hpp"
#include "formats/worlds/layout.hpp"
#include "formats/worlds/prose.hpp"
#include "formats/worlds/trade_codes.hpp"

namespace starlane::formats {
namespace {

constexpr int sure_value = 4;
constexpr int cost_of_cutting_a_word = 3;
/// Only text is longer, and it has one end free.
constexpr std::size_t reach_from_either_end = 24;

bool is_free_text(Field field) {
  return field == Field::name || field == Field::remarks || field == Field::trade_codes;
}

int points_of_part(Field field, std::string_view part, const RowClues& clues) {
  return is_placeholder(part, clues) ? 0 : points_for(field, in_ascii(part), clues);
}

/// What `part` must earn to be split off the end of a cell as `field`.
int least_points(Field field, std::string_view part) {
  if (is_free_text(field)) return is_plain_word(part.substr(0, part.find(' '))) ? sure_value : 0;
  if (field == Field::zone && part == "G") return 0;
  if (field == Field::allegiance && is_trade_code(part)) return 1;
  if (field == Field::pbg && is_pbg_word(part)) return 1;
  // Almost any letter is a rare base.
  return field == Field::bases ? sure_value + 1 : sure_value;
}

/// Whether `at` is where a base's letter meets the first trade code, as in "NAg Ri".
bool parts_letter_from_code(std::string_view cell, std::size_t at) {
  const std::string_view code = cell.substr(at, cell.find(' ') - at);
  return at == 1 && is_upper(cell[0]) && is_in_mixed_case(code) && is_trade_code(code);
}

bool starts_with_code(std::string_view remarks) {
  const std::string codes = as_codes(remarks, "");
  const auto words = split_words(codes);
  if (words.empty() || words[0].size() == 1) return true;
  const bool opens_sentence = words.size() > 1 && is_english_code(words[0]) &&
                              is_upper(words[0][0]) && is_lower(words[1][0]);
  return is_code_or_note(words[0]) && !opens_sentence;
}

std::string_view without_last_separator(std::string_view text) {
  text = trim(text);
  if (!text.empty() && contains("/,;", text.back())) text.remove_suffix(1);
  return trim(text);
}

}  // namespace

std::span<const std::vector<Field>> usual_sharings() {
  using enum Field;
  static const std::vector<std::vector<Field>> sharings = {
      {remarks, zone},
      {remarks, gas_giant},
      {remarks, zone, gas_giant},
      {remarks, gas_giant, zone},
      {bases, remarks},
      {bases, remarks, zone},
      {bases, remarks, gas_giant},
      {bases, remarks, zone, gas_giant},
      {zone, remarks},
      {remarks, zone, allegiance},
      {remarks, bases},
      {remarks, bases, gas_giant},
      {remarks, bases, zone},
      {remarks, bases, zone, gas_giant},
      {remarks, zone, bases},
      {bases, zone},
      {bases, gas_giant},
      {bases, zone, gas_giant},
      {bases, gas_giant, zone},
      {zone, gas_giant, allegiance},
      {zone, pbg, allegiance, stars},
      {zone, gas_giant},
      {gas_giant, zone},
      {zone, pbg},
      {pbg, zone},
      {pbg, allegiance},
      {zone, pbg, allegiance},
      {pbg, allegiance, zone},
      {pbg, allegiance, stars},
      {allegiance, zone},
      {zone, allegiance},
      {allegiance, gas_giant},
      {allegiance, stars},
      {hex, name},
      {name, hex},
  };
  return sharings;
}

void SharingCheck::add(const SplitCell& split) {
  int values = 0;
  int zones_and_giants = 0;
  for (std::size_t i = 0; i < fields_.size(); ++i) {
    if (split.parts[i].empty()) continue;
    ++values;
    ++uses_[i];
    if (fields_[i] == Field::remarks) lead_of_prose_ += starts_with_code(split.parts[i]) ? -1 : 1;
    zones_and_giants += fields_[i] == Field::zone || fields_[i] == Field::gas_giant ? 1 : 0;
  }
  has_several_ |= values > 1;
  rows_with_zone_or_giant_ += zones_and_giants == 1 ? 1 : 0;
}

bool SharingCheck::passed(std::size_t rows) const {
  if (fields_.size() <= 1) return true;
  const auto has = [&](Field field) { return std::ranges::count(fields_, field) > 0; };
  // If every row has one of G, A and R, then G is green.
  constexpr std::size_t too_many_for_chance = 5;
  if (has(Field::zone) && has(Field::gas_giant) && rows_with_zone_or_giant_ == rows &&
      rows >= too_many_for_chance) {
    return false;
  }
  for (std::size_t i = 0; i < fields_.size(); ++i) {
    // A list that tells allegiances does so for most worlds. An odd remark is none.
    const bool is_usual = fields_[i] == Field::allegiance && has(Field::remarks);
    if (uses_[i] <= (is_usual ? rows / 2 : 0)) return false;
  }
  return has_several_ && lead_of_prose_ <= 0;
}

SplitCell split_cell(std::string_view cell, std::span<const Field> fields, const RowClues& clues) {
  assert(!fields.empty() && fields.size() <= max_fields_in_cell);
  if (fields.size() == 1 || cell.empty()) return {{cell}, points_of_part(fields[0], cell, clues)};
  const Field last = fields.back();
  const auto others = fields.first(fields.size() - 1);
  // Among words, "AG" is a trade code and not an amber zone with a gas giant.
  const bool may_cut_words = std::ranges::none_of(fields, is_free_text);
  SplitCell best = split_cell(cell, others, clues);
  for (std::size_t at = 0; at < cell.size(); ++at) {
    if (is_blank(cell[at]) || std::min(at, cell.size() - at) > reach_from_either_end) continue;
    const bool in_word = at > 0 && !contains(" /,;", cell[at - 1]);
    if (in_word && !(may_cut_words ? is_alphanumeric(cell[at]) && !is_lower(cell[at])
                                   : parts_letter_from_code(cell, at))) {
      continue;
    }
    const std::string_view part = cell.substr(at);
    const std::string_view before = without_last_separator(cell.substr(0, at));
    const int points = points_of_part(last, part, clues);
    if (points < least_points(last, part) && !is_placeholder(part, clues)) continue;
    // The letter after "Rs" names a research station.
    if (before.ends_with("Rs") && part.size() == 1) continue;
    SplitCell split = split_cell(before, others, clues);
    if (split.points < 0 && !is_free_text(fields[0])) continue;
    split.parts[others.size()] = part;
    split.points += points - (in_word ? cost_of_cutting_a_word : 0);
    if (split.points > best.points) best = split;
  }
  return best;
}

}  // namespace starlane::formats
