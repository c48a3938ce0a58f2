#include "formats/worlds/habits.hpp"

#include <algorithm>
#include <string_view>
#include <vector>

#include "formats/scan.hpp"
#include "formats/worlds/codes.hpp"
#include "formats/worlds/prose.hpp"
#include "formats/worlds/trade_codes.hpp"

namespace starlane::formats {
namespace {

/// What follows the UWP of one row.
struct RowSigns {
  char starport = 0;  ///< As written.
  std::string lone;   ///< The words of one character.
  std::string spelt;  ///< The trade codes, each with a space after it.
  std::string implied;
};

RowSigns signs_of(std::string_view row) {
  const std::size_t start = find_uwp(row);
  if (start == std::string_view::npos) return {};
  RowSigns signs{.starport = row[start],
                 .implied = codes_implied_by(row.substr(start, uwp_length))};
  const std::string rest = with_spaces_for(row.substr(start + uwp_length), ",;|/\"");
  for (std::string_view word : split_words(rest)) {
    if (word.size() > 1 && word.ends_with('.')) word.remove_suffix(1);
    if (word.size() == 1) signs.lone += word;
    // Na and Va are allegiances too.
    if (is_trade_code(word) &&
        (!is_english_code(word) || contains(signs.implied, word) || word == "IN") &&
        !is_any_of(word, {"Na", "Va"}))
      signs.spelt += {to_upper(word[0]), to_lower(word[1]), ' '};
  }
  return signs;
}

bool has_lone_y(std::string_view row) {
  for (std::size_t at = 1; at < row.size(); ++at) {
    if (to_upper(row[at]) == 'Y' && contains(" \t,;|\"", row[at - 1]) &&
        (at + 1 == row.size() || !is_alphanumeric(row[at + 1]))) {
      return true;
    }
  }
  return false;
}

char none_mark_in(const std::vector<RowSigns>& rows) {
  for (const char mark : std::string_view("xX._~*o")) {
    // X is also a way station, which needs a good starport, and x is that in a list without
    // capitals.
    const auto count = std::ranges::count_if(rows, [&](const RowSigns& row) {
      return contains(row.lone, mark) &&
             !(is_letter(mark) && contains(is_upper(mark) ? "ABab" : "ab", row.starport));
    });
    if (count >= (contains("X*o", mark) ? 2 : 1) && 5 * count >= std::ssize(rows)) return mark;
  }
  return 0;
}

/// How often a letter stands for `code`: the list never spells the code, and the letter keeps
/// company with the worlds that should have it.
int uses_of_initial(std::string_view code, const std::vector<RowSigns>& rows) {
  int with_letter = 0;
  int with_code = 0;
  int with_both = 0;
  for (const RowSigns& row : rows) {
    if (contains(row.spelt, code)) return 0;
    const bool has_letter = contains(row.lone, code.front());
    const bool implied = contains(row.implied, code);
    with_letter += has_letter ? 1 : 0;
    with_code += implied ? 1 : 0;
    with_both += has_letter && implied ? 1 : 0;
  }
  return 2 * with_both >= with_code || (with_both > 1 && with_both == with_letter) ? with_both : 0;
}

}  // namespace

Habits find_habits(std::span<const WorldLine> lines) {
  std::vector<RowSigns> rows(lines.size());
  std::ranges::transform(lines, rows.begin(), signs_of, &WorldLine::text);
  Habits habits{.none_mark = none_mark_in(rows),
                .n_is_no = std::ranges::any_of(lines, has_lone_y, &WorldLine::text)};
  if (std::ranges::all_of(rows, [](const RowSigns& row) { return row.spelt.empty(); }))
    return habits;
  for (const std::string_view code : codes_with_initials) {
    const int uses = uses_of_initial(code, rows);
    if (uses > 0) habits.initials += code.front();
    habits.initials_seen += uses;
  }
  return habits;
}

}  // namespace starlane::formats
