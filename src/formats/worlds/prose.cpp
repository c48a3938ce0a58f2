#include "formats/worlds/prose.hpp"

#include <algorithm>
#include <iterator>
#include <span>
#include <utility>
#include <vector>

#include "formats/worlds/code_spellings.hpp"
#include "formats/worlds/codes.hpp"
#include "formats/worlds/trade_codes.hpp"

namespace starlane::formats {
namespace {

constexpr char prose_filler = '~';
constexpr std::ptrdiff_t words_of_long_sentence = 8;

bool is_wordy(std::string_view word) {
  return word.size() > 2 && is_letter(word[0]) && is_lower(word[1]) && is_lower(word[2]);
}

void fill_part(std::string& row, std::string_view part) {
  std::ranges::fill(std::span(row).subspan(part.data() - row.data(), part.size()), prose_filler);
}

/// A few trade codes in words are as long as a sentence.
bool is_long_sentence(Words words) {
  const auto wordy = std::ranges::count_if(words, is_wordy);
  if (wordy < words_of_long_sentence) return false;
  if (wordy >= 2 * words_of_long_sentence) return true;
  const std::string codes =
      as_codes(stretch_of(Words(std::ranges::find_if(words, is_wordy), words.end())), "");
  return std::ranges::count_if(split_words(codes), is_wordy) >= words_of_long_sentence;
}

/// Where the sentence at the end of `words` starts. A name of three words may stand before it.
std::size_t start_of_sentence(Words words, bool alone) {
  std::size_t start = 0;
  for (int capitals = 0; !is_wordy(words[start]) || (!is_lower(words[start][0]) && capitals++ < 3);)
    ++start;
  if (!alone) return start;
  while (start > 0 && is_lower(words[start - 1][0]) && words[start - 1].size() <= 2 &&
         (is_english_code(words[start - 1]) || !is_trade_code(words[start - 1]))) {
    --start;
  }
  // "A Vargr colony" is a sentence, if the zone would rather stand before the PBG.
  std::size_t capital = start;
  const bool follows_pbg = std::ranges::any_of(words.first(start), is_pbg_word);
  while (follows_pbg && capital > 0 && is_wordy(words[capital - 1])) --capital;
  const bool opens =
      capital > 0 && is_any_of(words[capital - 1], {"A", "An", "As", "At", "By", "He", "If", "In",
                                                    "It", "No", "Of", "On", "To", "We"});
  return opens ? capital - 1 : capital;
}

/// Fills a short sentence that starts as a trade code does, such as "As he left it".
void fill_short_sentence(std::string& row, Words words) {
  const auto opens = [](std::string_view word, std::string_view next) {
    return is_lower(next[0]) && is_upper(word[0]) && is_english_code(word);
  };
  const auto first = std::ranges::adjacent_find(words, opens);
  const auto last = std::adjacent_find(first, words.end(), [](auto word, auto next) {
    return !is_lower(next[0]) || gap_between(word, next) > 1;
  });
  const Words sentence(first, last == words.end() ? last : last + 1);
  if (std::ranges::count_if(sentence, is_plain_word) >= 2) fill_part(row, stretch_of(sentence));
}

}  // namespace

bool is_plain_word(std::string_view word) {
  return word.size() > 1 && is_lower(word[0]) && is_lower(word[1]) && !is_trade_code(word);
}

bool is_english_code(std::string_view word) { return is_any_of(word, {"an", "as", "he", "in"}); }

bool reads_as_sentence(Words words) {
  const auto is_filler = [](std::string_view word) {
    return word.size() > 8 && word[8] == prose_filler;
  };
  return std::ranges::count_if(words, is_plain_word) >= 2 || std::ranges::any_of(words, is_filler);
}

std::string_view before_sentence(std::string_view remarks, std::string_view uwp) {
  if (!reads_as_sentence(split_words(remarks)) ||
      !reads_as_sentence(split_words(as_codes(remarks, uwp)))) {
    return remarks;
  }
  const auto words = split_words(remarks);
  auto end = std::ranges::find_if_not(words, is_code_or_note);
  while (
      end != words.begin() && is_english_code(end[-1]) &&
      (!contains(codes_implied_by(uwp), end[-1]) || std::count(words.begin(), end, end[-1]) > 1)) {
    --end;
  }
  return stretch_of(Words(words.begin(), end));
}

std::string with_prose_filled(std::string row, bool alone) {
  // The last column need not keep its width.
  constexpr std::size_t kept_of_last = 20;
  const auto ends_sentence = [](std::string_view word, std::string_view next) {
    return gap_between(word, next) > 2 || is_uwp_word(next);
  };
  const auto all = split_words(row);
  for (auto first = all.begin(); all.end() - first >= words_of_long_sentence;) {
    const auto end =
        std::min(std::adjacent_find(first, all.end(), ends_sentence), all.end() - 1) + 1;
    Words words(std::exchange(first, end), end);
    if (!is_long_sentence(words)) continue;
    const bool is_last =
        end == all.end() && (is_lower(words.back().front()) || contains(".!", words.back().back()));
    // Codes may follow the sentence.
    while (!is_last && !is_wordy(words.back())) words = words.first(words.size() - 1);
    const std::string_view prose = stretch_of(words.subspan(start_of_sentence(words, alone)));
    const std::size_t at = prose.data() - row.data();
    const bool ends_row = words.end() == Words(all).end();
    fill_part(row, prose);
    if (ends_row) return row.substr(0, at + kept_of_last);
  }
  fill_short_sentence(row, all);
  return row;
}

}  // namespace starlane::formats
