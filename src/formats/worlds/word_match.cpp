#include "formats/worlds/word_match.hpp"

#include <algorithm>

#include "formats/worlds/codes.hpp"
#include "formats/worlds/trade_codes.hpp"

namespace starlane::formats {
namespace {

bool is_free_text(Field field) {
  return field == Field::sector || field == Field::name || field == Field::remarks ||
         field == Field::trade_codes || field == Field::stars || !is_known(field);
}

bool is_importance_word(std::string_view word) {
  return word.starts_with('{') && word.ends_with('}') && std::ranges::none_of(word, is_letter);
}

bool is_economy_word(std::string_view word) {
  if (!word.starts_with('(') || !word.ends_with(')')) return false;
  return std::ranges::none_of(word, is_alphanumeric) ||
         (word.size() >= 7 && contains("+-", word[4]));
}

bool is_culture_word(std::string_view word) {
  return word.starts_with('[') && word.ends_with(']') && word.size() <= 6 &&
         std::ranges::none_of(word, is_lower);
}

/// Whether the first of `words` has the shape of `field`.
bool has_shape_of(Field field, Words words) {
  const std::string_view word = words.front();
  if (word == "-") return field != Field::hex && field != Field::uwp;
  switch (field) {
    case Field::hex:
      return parse_hex_number(word).has_value();
    case Field::uwp:
      return is_uwp_word(word);
    case Field::bases:
      return is_bases_word(word);
    case Field::zone:
      return is_known_zone(parse_zone(word).value_or('?'));
    case Field::pbg:
      return is_pbg_word(word);
    case Field::gas_giant:
      return is_any_of(word, {"G"});
    case Field::allegiance:
      return word.size() >= 2 && word.size() <= 4 && !is_number(word) && !starts_with_star(words);
    case Field::importance:
      return is_importance_word(word);
    case Field::economy:
      return is_economy_word(word);
    case Field::culture:
      return is_culture_word(word);
    case Field::nobility:
      return word.find_first_not_of("BcCDeEfFGH") == std::string_view::npos && !is_trade_code(word);
    case Field::world_count:
      return word.size() <= 2 && is_number(word);
    default:
      return true;
  }
}

/// Remarks and stars must not swallow a code that the reading has failed to place.
bool may_run_on(Field field, std::string_view word) {
  if (field == Field::name || field == Field::sector || !is_known(field)) return true;
  return word != "-" && !is_importance_word(word) && !is_pbg_word(word);
}

class WordMatcher {
 public:
  std::optional<Cells> match(Words words, std::span<const Field> fields) {
    extend(words, fields, 0);
    return tied_ || steps_left_ < 0 ? std::nullopt : best_;
  }

 private:
  void extend(Words words, std::span<const Field> fields, int codes) {
    if (--steps_left_ < 0) return;
    if (fields.empty()) {
      if (words.empty()) record(codes);
      return;
    }
    const Field field = fields.front();
    const auto take = [&](std::size_t count, int worth) {
      const std::string_view text = stretch_of(words.first(count));
      cells_[field] = text == "-" ? "" : text;
      extend(words.subspan(count), fields.subspan(1), codes + worth);
    };
    if (field != Field::hex && field != Field::uwp && field != Field::pbg) take(0, 0);
    if (words.empty()) return;
    if (!is_free_text(field)) {
      if (has_shape_of(field, words)) take(1, 1);
    } else if (words.front() == "-") {
      take(1, 0);
    } else if (field != Field::stars || starts_with_star(words) || words.front() == "BD") {
      for (std::size_t n = 0; n < words.size() && may_run_on(field, words[n]); ++n) take(n + 1, 0);
    }
  }

  void record(int codes) {
    if (!best_ || codes > best_codes_) {
      best_ = cells_;
      best_codes_ = codes;
      tied_ = false;
    } else if (codes == best_codes_ && !best_->agrees_with(cells_)) {
      tied_ = true;
    }
  }

  Cells cells_;
  std::optional<Cells> best_;
  int best_codes_ = 0;
  bool tied_ = false;
  int steps_left_ = 20'000;  ///< A real row takes a few hundred.
};

}  // namespace

std::optional<Cells> match_words(Words words, std::span<const Field> fields) {
  return WordMatcher().match(words, fields);
}

}  // namespace starlane::formats
