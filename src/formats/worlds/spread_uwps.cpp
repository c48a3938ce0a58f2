#include "formats/worlds/spread_uwps.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <utility>
#include <vector>

#include "formats/limits.hpp"
#include "formats/scan.hpp"
#include "formats/worlds/codes.hpp"
#include "formats/worlds/separated.hpp"

namespace starlane::formats {
namespace {

/// Words of one line that may be a UWP together.
struct SpreadUwp {
  std::string uwp;
  std::size_t start = 0, end = 0;
  std::size_t longest = 0;  ///< Where its longest word starts. That cell will hold it.
  std::size_t place = 0;    ///< Of its start, in cells if the line has any, or else in characters.

  /// With few figures, it may as well be a row of base letters.
  bool is_sure() const { return std::ranges::count_if(uwp, is_digit) >= 3; }
};

std::string separators_in(std::string_view text) {
  std::string found;
  std::ranges::copy_if(text, std::back_inserter(found),
                       [](char c) { return contains(separators, c); });
  return found;
}

std::vector<SpreadUwp> spread_uwps_in(std::string_view line) {
  constexpr std::size_t digit_count = uwp_length - 1;
  const std::string spaced = with_spaces_for(line.substr(0, max_line_bytes), ",;|\"-");
  const auto words = split_words(spaced);
  if (std::ranges::none_of(words, [](auto word) { return parse_hex(word).has_value(); })) return {};
  const auto offset = [&](std::string_view word) -> std::size_t {
    return word.data() - spaced.data();
  };
  std::vector<SpreadUwp> found;
  for (auto first = words.begin(); first != words.end(); ++first) {
    if (!contains("ABCDEFGHXY", first->front()) || is_in_mixed_case(*first)) continue;
    std::string digits;
    auto end = first;
    while (end != words.end() && digits.size() < digit_count) digits += as_ehex_digit(*end++);
    if (digits.size() != digit_count || std::ranges::any_of(digits, is_lower)) continue;
    auto uwp = parse_uwp(digits);
    if (!uwp) continue;
    const std::size_t start = offset(*first);
    const std::size_t cell = separators_in(line.substr(0, start)).size();
    found.push_back(
        {*std::move(uwp), start, offset(end[-1]) + end[-1].size(),
         offset(*std::ranges::max_element(
             first, end, {}, [](std::string_view word) { return as_ehex_digit(word).size(); })),
         cell > 0 ? cell : start});
  }
  return found;
}

void append_joined(std::string& text, std::string_view line, SpreadUwp spread) {
  const auto part = [&](std::size_t from, std::size_t to) { return line.substr(from, to - from); };
  std::string joined = separators_in(part(spread.start, spread.longest)) + spread.uwp +
                       separators_in(part(spread.longest, spread.end));
  if (joined == spread.uwp) {
    joined.resize(std::max(uwp_length, spread.end - spread.start), ' ');
  } else {
    if (line.substr(0, spread.start).ends_with('"')) --spread.start;
    if (line.substr(spread.end).starts_with('"')) ++spread.end;
  }
  text.append(line.substr(0, spread.start)).append(joined).append(line.substr(spread.end));
}

}  // namespace

std::string with_uwps_joined(std::string_view text) {
  // A base letter beside the digits may pass for one of them, but not in most rows.
  std::map<std::size_t, int> votes;
  for (std::string_view rest = text; !rest.empty();) {
    for (const SpreadUwp& spread : spread_uwps_in(take_until(rest, '\n')))
      votes[spread.place] += spread.is_sure() ? 1 : 0;
  }
  // In one row alone, it is more likely a mistyped UWP beside some letter.
  if (std::ranges::none_of(votes, [](const auto& vote) { return vote.second > 1; }))
    return std::string(text);
  std::string joined;
  while (!text.empty()) {
    const std::string_view line = take_until(text, '\n');
    auto found = spread_uwps_in(line);
    std::erase_if(found, [&](const SpreadUwp& spread) {
      return !spread.is_sure() && votes[spread.place] < 2;
    });
    if (found.empty()) {
      joined += line;
    } else {
      append_joined(joined, line, std::ranges::max(found, {}, [&](const SpreadUwp& spread) {
                      return votes[spread.place];
                    }));
    }
    joined += '\n';
  }
  return joined;
}

}  // namespace starlane::formats
