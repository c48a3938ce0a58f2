#include "text/suggest.hpp"

#include <algorithm>
#include <numeric>
#include <vector>

#include "text/fold.hpp"

namespace starlane::text {
namespace {

/// The fewest insertions, deletions, changes and swaps of neighbours that turn `a` into `b`.
std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  std::vector<std::size_t> above = row;
  std::vector<std::size_t> two_above = row;
  for (std::size_t i = 1; i <= a.size(); ++i) {
    two_above.swap(above);
    above.swap(row);
    row[0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const std::size_t change = a[i - 1] == b[j - 1] ? 0 : 1;
      row[j] = std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + change});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        row[j] = std::min(row[j], two_above[j - 2] + 1);
      }
    }
  }
  return row.back();
}

}  // namespace

std::optional<std::string> nearest(std::string_view typed,
                                   std::span<const std::string> candidates) {
  const std::string wanted = fold(typed);
  const std::size_t tolerance = std::max<std::size_t>(1, (wanted.size() + 1) / 3);
  std::size_t least = tolerance + 1;
  std::optional<std::string> best;
  for (const std::string& candidate : candidates) {
    const std::string folded = fold(candidate);
    const bool cut_short = wanted.size() >= 3 && folded.starts_with(wanted);
    const bool comparable =
        folded.size() < wanted.size() + least && wanted.size() < folded.size() + least;
    std::size_t edits = comparable ? edit_distance(wanted, folded) : least;
    if (cut_short) edits = std::min(edits, tolerance);
    if (edits < least && !folded.empty()) {
      least = edits;
      best = candidate;
    }
  }
  return best;
}

std::string did_you_mean(std::string_view typed, std::span<const std::string> candidates) {
  const auto best = nearest(typed, candidates);
  return best ? "; did you mean \"" + *best + "\"?" : "";
}

std::string not_one_of(std::string_view typed, std::span<const std::string> choices) {
  std::string complaint = "must be ";
  for (const std::string& choice : choices) {
    if (&choice != &choices.front()) complaint += &choice == &choices.back() ? " or " : ", ";
    complaint += choice;
  }
  return complaint.append(", not \"").append(typed).append("\"") + did_you_mean(typed, choices);
}

}  // namespace starlane::text
