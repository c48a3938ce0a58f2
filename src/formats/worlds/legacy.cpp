#include "formats/worlds/legacy.hpp"

#include <algorithm>
#include <map>

#include "formats/faults.hpp"
#include "formats/scan.hpp"
#include "formats/worlds/codes.hpp"
#include "formats/worlds/columns.hpp"
#include "formats/worlds/legacy_tail.hpp"
#include "formats/worlds/markup.hpp"
#include "formats/worlds/trade_codes.hpp"
#include "formats/worlds/word_match.hpp"

namespace starlane::formats {
namespace {

constexpr std::size_t hex_digits = 4;

/// The words of a line, on either side of its UWP.
struct AroundUwp {
  Words head;
  std::string_view uwp;
  Words tail;
};

AroundUwp split_at(Words words, Words::iterator uwp) {
  return {{words.begin(), uwp}, *uwp, {uwp + 1, words.end()}};
}

std::string_view leading_hex(Words head) {
  return !head.empty() && parse_hex_number(head.front()) ? head.front() : "";
}

/// A name that fills its column runs into the hex.
std::string_view trailing_hex(Words head) {
  if (head.empty()) return {};
  std::string_view word = head.back();
  if (word.size() > hex_digits) word.remove_prefix(word.size() - hex_digits);
  return parse_hex_number(word) ? word : "";
}

/// The words of `line`. A UWP with a space for its dash is one word.
std::vector<std::string_view> legacy_words(std::string_view line) {
  auto words = split_words(line);
  for (std::size_t at = 1; at + 1 < words.size(); ++at) {
    const std::string_view pair = stretch_of(Words(words).subspan(at, 2));
    const bool likely = resembles_uwp(words[at]) || !trailing_hex(Words(words).first(at)).empty();
    if (likely && words[at + 1].size() == 1 && pair.size() == 9 && is_uwp_word(pair)) {
      words[at] = pair;
      words.erase(words.begin() + static_cast<std::ptrdiff_t>(at) + 1);
    }
  }
  return words;
}

void read_name_and_hex(Words head, const LegacyStyle& style, Cells& cells) {
  if (head.empty()) return;
  const std::string_view first = leading_hex(head);
  const std::string_view last = trailing_hex(head);
  if (style.hex_first && (!first.empty() || last != head.back())) {
    cells[Field::hex] = head.front();
    cells[Field::name] = stretch_of(head.subspan(1));
  } else {
    cells[Field::hex] = last.empty() ? head.back() : last;
    cells[Field::name] = trim({head.front().begin(), cells[Field::hex].begin()});
  }
}

/// The cells of a line that is meant for a world but has no UWP that can be read, for the error to
/// name. Such a line has a hex, and either something like a UWP or a PBG or the hex in its column.
std::optional<Cells> find_damaged_world(std::string_view line, Words words,
                                        const LegacyStyle& style) {
  for (std::size_t at = 0; at < words.size(); ++at) {
    Cells cells;
    cells[Field::hex] = trailing_hex(words.first(at + 1));
    if (cells[Field::hex].size() != hex_digits) continue;
    const Words rest = words.subspan(at + 1);
    const Words candidates = at == 0 ? rest : rest.first(std::min<std::size_t>(rest.size(), 1));
    if (const auto uwp = std::ranges::find_if(candidates, resembles_uwp); uwp != candidates.end()) {
      cells[Field::uwp] = *uwp;
      return cells;
    }
    if (!lies_in_sector(parse_hex(cells[Field::hex]).value_or(LocalHex{}))) continue;
    const bool in_column = style.hex_column == cells[Field::hex].data() - line.data();
    const auto pbg = find_pbg(rest);
    if (!reads_as_sentence(words) && (in_column || (pbg && *pbg + 1 < rest.size() && *pbg > 0))) {
      if (!rest.empty() && !style.hex_first) cells[Field::uwp] = rest.front();
      return cells;
    }
  }
  return std::nullopt;
}

/// A Second Survey line shows itself by its extensions, or by the dashes in its empty cells.
bool looks_like_second_survey(std::string_view uwp, Words tail) {
  const auto is_extension = [](std::string_view word) {
    return word.starts_with('{') && std::ranges::none_of(word, is_letter);
  };
  if (std::ranges::any_of(tail, is_extension)) return true;
  const auto pbg = find_pbg(tail);
  const auto is_short = [](std::string_view word) { return word == "-" || is_bases_word(word); };
  if (!pbg || *pbg < 3 || !std::ranges::all_of(tail.subspan(*pbg - 3, 3), is_short)) return false;
  // Right beside the UWP, "N - -" is a legacy base, no codes and no zone.
  const bool counts_worlds = *pbg + 1 < tail.size() && is_number(tail[*pbg + 1]);
  return *pbg > 3 || tail[1] != "-" || counts_worlds || gap_between(uwp, tail[0]) > next_field_gap;
}

}  // namespace

LegacyStyle find_legacy_style(std::string_view text) {
  constexpr int enough_lines = 200;
  int lines = 0;
  int hex_first = 0;
  int with_pbg = 0;
  bool name_last = true;
  std::map<std::size_t, int> hex_columns;
  while (!text.empty() && lines < enough_lines) {
    const std::string_view row = without_line_markup(take_until(text, '\n'));
    if (row.starts_with('#')) continue;
    const std::string line = expand_tabs(row);
    const auto all_words = legacy_words(line);
    const Words words = all_words;
    const auto uwp = std::ranges::find_if(words, is_uwp_word);
    if (uwp == words.end()) continue;
    const AroundUwp parts = split_at(words, uwp);
    const std::string_view first = leading_hex(parts.head);
    const std::string_view last = trailing_hex(parts.head);
    ++lines;
    name_last = name_last && last == stretch_of(parts.head);
    with_pbg += find_pbg(parts.tail) ? 1 : 0;
    hex_first += (first.empty() ? 0 : 1) - (last.empty() ? 0 : 1);
    const std::string_view hex = last.empty() ? first : last;
    if (!hex.empty()) ++hex_columns[hex.data() - line.data()];
  }
  LegacyStyle style{
      .hex_first = hex_first > 0, .name_last = name_last, .has_pbg = 2 * with_pbg > lines};
  for (const auto& [column, count] : hex_columns) {
    if (2 * count > lines) style.hex_column = column;
  }
  return style;
}

LegacyLine read_legacy_line(std::string_view line, const LegacyStyle& style) {
  const auto all_words = legacy_words(line);
  const Words words = all_words;
  const auto uwp = std::ranges::find_if(words, is_uwp_word);
  if (uwp == words.end()) {
    const auto damaged = find_damaged_world(line, words, style);
    return damaged ? LegacyLine{LegacyLine::Kind::world, *damaged} : LegacyLine{};
  }

  const AroundUwp parts = split_at(words, uwp);
  LegacyLine world{.kind = LegacyLine::Kind::world};
  world.cells[Field::uwp] = parts.uwp;
  read_name_and_hex(parts.head, style, world.cells);
  const bool lacks_code = style.has_pbg || !parse_hex(world.cells[Field::hex]);
  if (lacks_code && !find_pbg(parts.tail) && reads_as_sentence(words)) {
    return {.kind = LegacyLine::Kind::prose_with_uwp};
  }
  if (looks_like_second_survey(parts.uwp, parts.tail)) {
    constexpr auto from_uwp = std::span(t5_column_order).subspan(2);
    auto cells = match_words({uwp, words.end()}, from_uwp);
    if (!cells)
      throw BadLine("cannot tell which field is which; add the header row and its dashes");
    for (const Field field : {Field::hex, Field::name}) (*cells)[field] = world.cells[field];
    return {LegacyLine::Kind::world, *cells, BaseLetters::second_survey};
  }
  read_legacy_tail(parts.tail, world.cells);
  if (style.name_last && world.cells[Field::name].empty()) take_name_from_stars(world.cells);
  return world;
}

}  // namespace starlane::formats
