#include "server/traveller_map/search_terms.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <iterator>
#include <ranges>
#include <utility>

#include "server/traveller_map/conventions.hpp"
#include "server/traveller_map/soundex.hpp"
#include "text/fold.hpp"
#include "text/scan.hpp"
#include "text/whole_number.hpp"

namespace starlane::server::traveller_map {
namespace {

/// Whether `test` holds for the rest of `words` from the start of any of them.
bool at_any_word(std::string_view words, auto test) {
  for (; !words.empty(); text::take_until(words, ' ')) {
    if (test(words)) return true;
  }
  return false;
}

/// Whether `pattern` matches some words in a row, with that many `spaces` between them.
bool has_words(std::string_view words, const text::Pattern& pattern, std::ptrdiff_t spaces) {
  return at_any_word(words, [&](std::string_view rest) {
    std::size_t end = rest.find(' ');
    for (auto left = spaces; left > 0 && end != std::string::npos; --left)
      end = rest.find(' ', end + 1);
    return pattern.matches(rest.substr(0, end));
  });
}

/// Of an extension such as "(D7E+5)". A world without one matches nothing.
bool matches_extension(const text::Pattern& pattern, std::string extension) {
  std::erase_if(extension, [](char c) { return text::contains("()[] ", c); });
  return !extension.empty() && pattern.matches(extension);
}

}  // namespace

SearchTerms::SearchTerms(std::string_view query) {
  const std::string folded = text::fold(query);
  const std::size_t space = folded.find_last_not_of("0123456789");
  if (space != std::string::npos && folded[space] == ' ' && folded.size() - space == 5 &&
      folded.find_first_of(":\"") == std::string::npos) {
    hex_ = hex_numbered(std::stoi(folded.substr(space)));
    terms_.emplace_back(Field::start_of_sector, folded.substr(0, space));
  } else {
    for (std::string_view rest = folded; !rest.empty();) {
      if (auto term = take_term(rest)) terms_.push_back(*std::move(term));
    }
    take_word_for_kind();
  }
  if (terms_.empty()) kinds_ = {};
  if (!std::ranges::all_of(terms_, &Term::is_about_name)) kinds_ = {.worlds = kinds_.worlds};
}

std::optional<SearchTerms::Term> SearchTerms::take_term(std::string_view& query) {
  using Prefix = std::pair<std::string_view, Field>;
  static constexpr auto prefixes = std::to_array<Prefix>({
      {"exact:", Field::name},
      {"like:", Field::sound_of_name},
      {"uwp:", Field::uwp},
      {"pbg:", Field::pbg},
      {"zone:", Field::zone},
      {"alleg:", Field::allegiance},
      {"ix:", Field::importance},
      {"ex:", Field::economic},
      {"cx:", Field::cultural},
      {"remark:", Field::remark},
      {"stellar:", Field::star},
      {"in:", Field::part_of_sector},
  });
  std::optional<Field> field;
  for (const auto& [prefix, meaning] : prefixes) {
    if (field || !query.starts_with(prefix)) continue;
    field = meaning;
    query.remove_prefix(prefix.size());
  }
  const bool is_quoted = query.starts_with('"');
  if (is_quoted) query.remove_prefix(1);
  const std::string_view words = text::take_until(query, is_quoted ? '"' : ' ');
  if (words.empty()) return std::nullopt;
  if (field || is_quoted) return Term(field.value_or(Field::name), words);
  const text::Pattern pattern(words);
  if (pattern.has_shape_of_uwp()) return Term(Field::name_or_uwp, words);
  return Term(pattern.has_wildcards() ? Field::name : Field::word_of_name, words);
}

/// As in "regina subsector". Alone, such a word is a name like any other.
void SearchTerms::take_word_for_kind() {
  const auto last = std::ranges::find_if(terms_ | std::views::reverse, &Term::is_about_name);
  if (terms_.size() < 2 || last == terms_.rend() || last->field != Field::word_of_name) return;
  const ItemKinds named{.worlds = last->written == "world",
                        .subsectors = last->written == "subsector",
                        .sectors = last->written == "sector"};
  if (!named.worlds && !named.subsectors && !named.sectors) return;
  kinds_ = named;
  terms_.erase(std::next(last).base());
}

bool SearchTerms::match_area(std::string_view name) const {
  return std::ranges::all_of(terms_, [&](const Term& term) { return term.match_name(name); });
}

bool SearchTerms::match_world(const SearchedWorld& world) const {
  if (hex_ && local_hex(world.world.hex) != hex_) return false;
  return std::ranges::all_of(terms_, [&](const Term& term) { return term.match_world(world); });
}

SearchTerms::Term::Term(Field of, std::string_view words)
    : field(of), written(words), pattern(words), sound(soundex(words)) {
  if (field == Field::part_of_sector) pattern = pattern.after_anything().before_anything();
  if (field == Field::start_of_sector) pattern = pattern.before_anything();
  if (field != Field::importance) return;
  // So "+4" and "04" are 4.
  if (const auto number = text::whole_number(words.substr(words.starts_with('+') ? 1 : 0))) {
    pattern = text::Pattern(std::to_string(*number));
  }
}

bool SearchTerms::Term::match_name(std::string_view name) const {
  if (name.empty()) return false;
  if (field == Field::sound_of_name) return !sound.empty() && soundex(name) == sound;
  if (field != Field::word_of_name) return is_about_name() && pattern.matches(name);
  return at_any_word(name, [&](std::string_view rest) { return rest.starts_with(written); });
}

bool SearchTerms::Term::match_world(const SearchedWorld& searched) const {
  const World& world = searched.world;
  switch (field) {
    case Field::word_of_name:
    case Field::name:
    case Field::sound_of_name:
      break;
    case Field::name_or_uwp:
      return pattern.matches(world.uwp) || match_name(searched.name);
    case Field::uwp:
      return pattern.matches(world.uwp);
    case Field::pbg:
      return pattern.matches(world.pbg);
    case Field::zone:
      return pattern.matches({&world.zone, 1});
    case Field::allegiance:
      return pattern.matches(text::fold(world.allegiance));
    case Field::importance:
      return searched.importance && pattern.matches(std::to_string(*searched.importance));
    case Field::economic:
      return matches_extension(pattern, world.extensions.economic.str());
    case Field::cultural:
      return matches_extension(pattern, world.extensions.cultural.str());
    case Field::remark:
    case Field::star:
      return has_words(text::fold(field == Field::remark ? world.remarks : world.stars), pattern,
                       std::ranges::count(written, ' '));
    case Field::part_of_sector:
    case Field::start_of_sector:
      return pattern.matches(searched.sector_name);
  }
  return match_name(searched.name);
}

}  // namespace starlane::server::traveller_map
