#include "text/suggest.hpp"

#include <algorithm>
#include <bit>
#include <numeric>
#include <utility>
#include <vector>

#include "text/fold.hpp"

namespace starlane::text {
namespace {

/// Keeps the nearest of the folded candidates that it is offered.
class NearestSoFar {
 public:
  explicit NearestSoFar(std::string_view typed)
      : wanted_(fold(typed)), tolerance_(std::max<std::size_t>(1, (wanted_.size() + 1) / 3)) {}

  const std::string& wanted() const { return wanted_; }
  /// A candidate is of use only with fewer edits than this.
  std::size_t least() const { return least_; }

  bool is_start_of(std::string_view folded) const {
    return wanted_.size() >= 3 && folded.starts_with(wanted_);
  }

  /// Returns whether it is nearer than all before.
  bool offer(std::string_view folded) {
    const bool comparable =
        folded.size() < wanted_.size() + least_ && wanted_.size() < folded.size() + least_;
    std::size_t edits = comparable ? edits_to(folded) : least_;
    if (is_start_of(folded)) edits = std::min(edits, tolerance_);
    if (edits >= least_ || folded.empty()) return false;
    least_ = edits;
    return true;
  }

 private:
  /// The fewest insertions, deletions, changes and swaps of neighbours that turn what is wanted
  /// into `b`; or `least_`, as soon as they are sure to be no fewer.
  std::size_t edits_to(std::string_view b) {
    const std::string_view a = wanted_;
    for (auto* each : {&row_, &above_, &two_above_}) each->resize(b.size() + 1);
    std::iota(row_.begin(), row_.end(), 0);
    for (std::size_t i = 1; i <= a.size(); ++i) {
      two_above_.swap(above_);
      above_.swap(row_);
      std::size_t fewest = row_[0] = i;
      for (std::size_t j = 1; j <= b.size(); ++j) {
        const std::size_t change = a[i - 1] == b[j - 1] ? 0 : 1;
        row_[j] = std::min({above_[j] + 1, row_[j - 1] + 1, above_[j - 1] + change});
        if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
          row_[j] = std::min(row_[j], two_above_[j - 2] + 1);
        }
        fewest = std::min(fewest, row_[j]);
      }
      if (fewest >= least_) return least_;
    }
    return row_.back();
  }

  std::string wanted_;
  std::size_t tolerance_;
  std::size_t least_ = tolerance_ + 1;
  std::vector<std::size_t> row_;
  std::vector<std::size_t> above_;
  std::vector<std::size_t> two_above_;
};

/// A bit for each byte that occurs, and another if it occurs again. Some bytes share their bits.
std::uint64_t letter_bits(std::string_view folded) {
  std::uint64_t bits = 0;
  for (const unsigned char letter : folded) {
    const std::uint64_t once = std::uint64_t{1} << (letter % 32);
    bits |= once | ((bits & once) << 32);
  }
  return bits;
}

std::string as_question(const std::optional<std::string>& best) {
  return best ? "; did you mean \"" + *best + "\"?" : "";
}

}  // namespace

std::optional<std::string> nearest(std::string_view typed,
                                   std::span<const std::string> candidates) {
  NearestSoFar search(typed);
  std::optional<std::string> best;
  for (const std::string& candidate : candidates) {
    if (search.offer(fold(candidate))) best = candidate;
  }
  return best;
}

std::string did_you_mean(std::string_view typed, std::span<const std::string> candidates) {
  return as_question(nearest(typed, candidates));
}

Suggester::Suggester(std::vector<std::string> candidates) : candidates_(std::move(candidates)) {
  folded_.reserve(candidates_.size());
  letters_.reserve(candidates_.size());
  for (const std::string& candidate : candidates_) {
    letters_.push_back(letter_bits(folded_.emplace_back(fold(candidate))));
  }
}

std::string Suggester::did_you_mean(std::string_view typed) const {
  NearestSoFar search(typed);
  const std::uint64_t wanted = letter_bits(search.wanted());
  // One edit adds at most one of these bits, and takes away at most one.
  const auto are_few = [&](std::uint64_t bits) {
    return static_cast<std::size_t>(std::popcount(bits)) < search.least();
  };
  std::optional<std::string> best;
  for (std::size_t at = 0; at < letters_.size(); ++at) {
    if (!are_few(wanted & ~letters_[at])) continue;
    if (!are_few(letters_[at] & ~wanted) && !search.is_start_of(folded_[at])) continue;
    if (search.offer(folded_[at])) best = candidates_[at];
  }
  return as_question(best);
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
