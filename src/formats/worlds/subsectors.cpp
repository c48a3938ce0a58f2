#include "formats/worlds/subsectors.hpp"

#include <algorithm>
#include <iterator>
#include <vector>

#include "formats/scan.hpp"
#include "formats/worlds/codes.hpp"
#include "formats/worlds/prose.hpp"

namespace starlane::formats {
namespace {

constexpr int subsector_count = 16;

bool is_letter_a_to_p(std::string_view word) {
  return word.size() == 1 && word[0] >= 'A' && word[0] < 'A' + subsector_count;
}

std::optional<int> index_spelt(std::string_view word) {
  if (word.size() == 1 && is_letter_a_to_p(to_upper(word))) return to_upper(word[0]) - 'A';
  const int number = parse_integer(word).value_or(0);
  return number >= 1 && number <= subsector_count ? std::optional(number - 1) : std::nullopt;
}

std::optional<int> index_named(std::string_view name, const Sector& sector) {
  const auto& names = sector.subsector_names;
  const auto known = std::ranges::find(names, letters_of(name), letters_of);
  if (letters_of(name).empty() || known == names.end()) return std::nullopt;
  return static_cast<int>(known - names.begin());
}

std::string without_punctuation(std::string_view text) {
  return with_spaces_for(text, "#=*_:;,.|()[]\"/@!-");
}

bool says_subsector(std::string_view word) {
  return is_any_of(word, {"subsector", "subsec", "sub sector"});
}

void join_sub_and_sector(std::vector<std::string_view>& words) {
  const auto sub = std::ranges::adjacent_find(words, [](std::string_view a, std::string_view b) {
    return is_any_of(a, {"sub"}) && is_any_of(b, {"sector"});
  });
  if (sub == words.end()) return;
  *sub = stretch_of(Words(sub, 2));
  words.erase(std::next(sub));
}

}  // namespace

StatedSubsector read_subsector_cell(std::string_view cell, const Sector& sector) {
  if (is_empty_code(cell)) return {};
  if (const auto index = index_spelt(cell)) return {index};
  if (const auto index = index_named(cell, sector)) return {index};
  const std::string spaced = without_punctuation(cell);
  const auto words = split_words(spaced);
  const auto letter = std::ranges::find_if(words, is_letter_a_to_p);
  if (letter != words.end()) return {letter->front() - 'A'};
  return {.name = std::string(cell)};
}

std::optional<StatedSubsector> read_subsector_heading(std::string_view line, const Sector& sector) {
  constexpr std::size_t longest = 120;
  line = trim(line);
  if (line.size() > longest || !contains(to_upper(line), "SEC") || holds_uwp(line)) return {};
  const std::string spaced = without_punctuation(line);
  auto words = split_words(spaced);
  join_sub_and_sector(words);
  // "The Tarn subsector (subsector B)" has the letter after the second.
  auto key = std::ranges::adjacent_find(words, [](std::string_view word, std::string_view next) {
    return says_subsector(word) && is_letter_a_to_p(next);
  });
  if (key == words.end()) key = std::ranges::find_if(words, says_subsector);
  if (key == words.end()) return std::nullopt;
  const Words before(words.begin(), key);
  const Words after(std::next(key), words.end());
  // "Subsector B, as we found it" is a heading, and "we then left subsector B" is not.
  if (reads_as_sentence(before)) return std::nullopt;
  if (const auto index = after.empty() ? std::nullopt : index_spelt(after.front())) {
    if (!is_lower(after.front().front()) || after.size() == 1) return StatedSubsector{index};
  }
  if (reads_as_sentence(words) && before.size() + after.size() > 5) return std::nullopt;
  for (const Words name : {before, after}) {
    if (const auto index = index_named(stretch_of(name), sector)) return StatedSubsector{index};
  }
  return read_subsector_cell(stretch_of(words), sector);
}

std::optional<StatedSubsector> read_lettered_heading(std::string_view line) {
  constexpr std::size_t most_words = 4;
  const std::string spaced = without_punctuation(line);
  const auto words = split_words(spaced);
  if (words.empty() || words.size() > most_words || std::ranges::any_of(words, is_plain_word) ||
      std::ranges::count_if(words, is_letter_a_to_p) != 1) {
    return std::nullopt;
  }
  const std::string_view letter = is_letter_a_to_p(words.front()) ? words.front() : words.back();
  if (!is_letter_a_to_p(letter)) return std::nullopt;
  return StatedSubsector{.index = letter.front() - 'A', .is_doubtful = true};
}

}  // namespace starlane::formats
