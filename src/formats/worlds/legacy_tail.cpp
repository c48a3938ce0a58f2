#include "formats/worlds/legacy_tail.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "formats/faults.hpp"
#include "formats/worlds/codes.hpp"
#include "formats/worlds/trade_codes.hpp"
#include "text/tidy.hpp"

namespace starlane::formats {
namespace {

bool is_zone_word(std::string_view word) {
  return word == "-" || (is_letter(word.front()) && is_known_zone(parse_zone(word).value_or('?')) &&
                         !is_empty_code(word) && (word.size() == 1 || is_letter(word.back())));
}

bool is_allegiance_word(std::string_view word) {
  const auto is_part = [](char c) { return is_alphanumeric(c) || c == '-' || c == '?'; };
  return word.size() <= 4 && std::ranges::all_of(word, is_part) && !is_number(word);
}

struct PbgWord {
  std::string_view zone, pbg, allegiance;
};

/// Takes apart "503", "R503", "503Im" and "R503Im".
std::optional<PbgWord> split_pbg_word(std::string_view word) {
  if (word.size() < 3 || word.size() > 6) return std::nullopt;
  const std::string_view zone = word.substr(0, word.size() % 2 == 0 ? 1 : 0);
  const PbgWord parts{zone, word.substr(zone.size(), 3), word.substr(zone.size() + 3)};
  const bool fits = is_pbg_word(parts.pbg) && (zone.empty() || is_zone_word(zone)) &&
                    (parts.allegiance.empty() || is_allegiance_word(parts.allegiance));
  return fits ? std::optional(parts) : std::nullopt;
}

/// A lone letter between the UWP and the PBG is a base or a zone, by which it is nearer to.
bool is_lone_letter_a_base(std::string_view letter, std::string_view uwp, std::string_view pbg) {
  if (!is_zone_word(letter) || letter == "-") return true;
  const auto before = gap_between(uwp, letter);
  const auto after = pbg.empty() ? 2 * next_field_gap + 2 : gap_between(letter, pbg);
  if (std::max(before, after) > next_field_gap) return before < after;
  throw BadLine(fmt::format(
      "cannot tell whether {} is a base or a zone; leave a wide gap where the trade codes would be",
      excerpt(letter)));
}

/// Takes the base from the front of `words`.
void take_base(Words& words, Cells& cells) {
  if (words.empty()) return;
  const std::string_view first = words.front();
  if (first != "-" && !is_bases_word(first)) return;
  const bool alone = words.size() == 1 && cells[Field::zone].empty();
  if (alone && !is_lone_letter_a_base(first, cells[Field::uwp], cells[Field::pbg])) return;
  cells[Field::bases] = first;
  words = words.subspan(1);
}

/// Takes the zone from the back of `words`, unless it is the end of a remark such as "Rs A".
void take_zone(Words& words, Cells& cells) {
  if (words.empty() || !cells[Field::zone].empty() || !is_zone_word(words.back())) return;
  const std::string_view pbg = cells[Field::pbg];
  const std::string_view before = words.size() > 1 ? words[words.size() - 2] : "";
  const bool in_remarks =
      !before.empty() && gap_between(before, words.back()) == 1 &&
      (pbg.empty() ? is_any_of(before, {"Rs"}) : gap_between(words.back(), pbg) > next_field_gap);
  if (in_remarks) return;
  cells[Field::zone] = words.back();
  words = words.first(words.size() - 1);
}

/// Newer programs write the bases after the remarks. Any other lone letter there is some odd zone.
void take_late_bases(Words& words, Cells& cells) {
  if (words.empty() || !cells[Field::bases].empty()) return;
  const std::string_view last = words.back();
  const bool fits =
      last.size() == 1 ? contains("-KMNS", last) : is_upper(last.front()) && is_bases_word(last);
  if (!fits) return;
  cells[Field::bases] = last;
  words = words.first(words.size() - 1);
}

/// Some lists have the zone after the PBG or the allegiance. In "A 5 V" the letter is a star's.
void take_late_zone(Words& words, Cells& cells) {
  if (words.empty() || !is_any_of(words.front(), {"A", "R", "amber", "red"})) return;
  if (words.size() > 1 && is_number(words[1])) return;
  cells[Field::zone] = words.front();
  words = words.subspan(1);
}

/// Left among the remarks, a zone or an allegiance would be lost, and the routes would change.
void expect_only_remarks(Words words, const Cells& cells) {
  if (words.empty()) return;
  const bool zone_first = cells[Field::zone].empty() && is_any_of(words.front(), {"A", "R"});
  const bool allegiance_last =
      cells[Field::allegiance].empty() && is_any_of(words.back(), {"Im", "Zh", "So"});
  if (!zone_first && !allegiance_last) return;
  throw BadLine(fmt::format("{} looks like {} among the trade codes; add a header row",
                            excerpt(zone_first ? words.front() : words.back()),
                            zone_first ? "a zone" : "an allegiance"));
}

void read_around_pbg(Words tail, std::size_t at, Cells& cells) {
  const PbgWord parts = split_pbg_word(tail[at]).value_or(PbgWord{});
  cells[Field::zone] = parts.zone;
  cells[Field::pbg] = parts.pbg;
  cells[Field::allegiance] = parts.allegiance;

  Words after = tail.subspan(at + 1);
  const bool counts_worlds = after.size() > 1 && after[0].size() <= 2 && is_number(after[0]) &&
                             is_allegiance_word(after[1]);
  if (counts_worlds) after = after.subspan(1);
  take_late_zone(after, cells);
  if (parts.allegiance.empty() && !after.empty() && is_allegiance_word(after.front()) &&
      !starts_with_star(after)) {
    cells[Field::allegiance] = after.front();
    after = after.subspan(1);
    take_late_zone(after, cells);
  }
  cells[Field::stars] = stretch_of(after);

  Words before = tail.first(at);
  take_base(before, cells);
  take_zone(before, cells);
  take_late_bases(before, cells);
  expect_only_remarks(before, cells);
  cells[Field::remarks] = stretch_of(before);
}

/// Without a PBG, only a gap tells the allegiance "Na" from the trade code.
bool ends_in_allegiance(Words words, std::string_view uwp) {
  const std::string_view last = words.back();
  if ((last.size() != 2 && last.size() != 4) || !is_allegiance_word(last)) return false;
  if (words.size() == 1 && gap_between(uwp, last) > 4 * next_field_gap) return true;
  if (words.size() == 1) return !is_trade_code(last) && !is_bases_word(last);
  const std::string_view before = words[words.size() - 2];
  if (words.size() == 2 && before.size() == 1) {
    return !is_trade_code(last) || gap_between(before, last) > 3 * next_field_gap;
  }
  return gap_between(before, last) > 1 || before.size() == 1 || is_any_of(last, {"Im", "Zh", "So"});
}

/// The oldest books and some generators write zone, gas giant and allegiance, in any order.
void read_without_pbg(Words words, Cells& cells) {
  for (std::size_t at = 0; at < words.size(); ++at) {
    const std::string_view word = words[at];
    if (word.size() >= 2 && word.size() <= 4 && is_digit(word.front())) {
      throw BadLine(fmt::format("cannot read the PBG {}; write three digits", excerpt(word)));
    }
    if (at > 0 && starts_with_star(words.subspan(at))) {
      cells[Field::stars] = stretch_of(words.subspan(at));
      words = words.first(at);
    }
  }
  const auto take_last = [&](Field field, bool fits) {
    if (!fits || !cells[field].empty()) return;
    cells[field] = words.back();
    words = words.first(words.size() - 1);
  };
  const auto could_be_base = [&] {
    return words.size() == 1 && gap_between(cells[Field::uwp], words.front()) <= next_field_gap &&
           is_bases_word(words.front());
  };
  for (std::size_t left = words.size() + 1; !words.empty() && words.size() < left;) {
    left = words.size();
    if (could_be_base()) break;
    take_last(Field::gas_giant, is_any_of(words.back(), {"G"}));
    if (words.size() == left) take_zone(words, cells);
    if (words.size() == left) {
      take_last(Field::allegiance, ends_in_allegiance(words, cells[Field::uwp]));
    }
  }
  take_base(words, cells);
  cells[Field::remarks] = stretch_of(words);
}

/// But for "Ia" and "Ib", the words of stars have digits or are a few capitals, such as "BD".
bool is_name_word(std::string_view word) {
  if (std::ranges::any_of(word, is_digit) || is_any_of(word, {"Ia", "Ib"})) return false;
  return !text::is_printable_ascii(word) || is_in_mixed_case(word) ||
         std::ranges::count_if(word, is_letter) > 3;
}

}  // namespace

std::optional<std::size_t> find_pbg(Words tail) {
  // A remark may be a number too, so the last one that an allegiance follows is preferred.
  std::optional<std::size_t> found;
  for (std::size_t at = 0; at < tail.size(); ++at) {
    if (!split_pbg_word(tail[at]) || starts_with_star(tail.subspan(at))) continue;
    if (!found || (at + 1 < tail.size() && is_allegiance_word(tail[at + 1]))) found = at;
  }
  return found;
}

void read_legacy_tail(Words tail, Cells& cells) {
  if (const auto at = find_pbg(tail)) {
    read_around_pbg(tail, *at, cells);
  } else {
    read_without_pbg(tail, cells);
  }
}

void take_name_from_stars(Cells& cells) {
  const auto words = split_words(cells[Field::stars]);
  const auto name = std::ranges::find_if(words, is_name_word);
  if (name == words.end()) return;
  if (name != words.begin()) {
    cells[Field::stars] = stretch_of({words.begin(), name});
    cells[Field::name] = stretch_of({name, words.end()});
    return;
  }
  auto stars = name;
  while (stars != words.end() && !starts_with_star({stars, words.end()})) ++stars;
  cells[Field::name] = stretch_of({name, stars});
  cells[Field::stars] = stretch_of({stars, words.end()});
}

}  // namespace starlane::formats
