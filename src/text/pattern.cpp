#include "text/pattern.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>

#include "text/printable.hpp"
#include "text/scan.hpp"

namespace starlane::text {
namespace {

char32_t take_in_lower_case(std::string_view& subject) {
  const char first = subject.front();
  if ((first & 0x80) != 0) return text::take_character(subject);
  subject.remove_prefix(1);
  return static_cast<char32_t>(text::to_lower(first));
}

}  // namespace

Pattern::Pattern(std::string_view folded) {
  while (!folded.empty()) {
    const char32_t character = text::take_character(folded);
    const std::size_t set_end = character == '[' ? folded.find(']') : std::string_view::npos;
    if (character == '*' || character == '%') {
      if (elements_.empty() || !elements_.back().is_star) elements_.push_back({.is_star = true});
    } else if (character == '?' || character == '_') {
      elements_.push_back({.is_negated = true});
    } else if (set_end != std::string_view::npos && set_end > 0) {
      elements_.push_back(set_of(text::take_until(folded, ']')));
    } else {
      elements_.push_back({.ranges = {{character, character}}});
      continue;
    }
    has_wildcards_ = true;
  }
}

Pattern::Element Pattern::set_of(std::string_view members) {
  Element set{.is_negated = members.size() > 1 && members.front() == '^'};
  if (set.is_negated) members.remove_prefix(1);
  while (!members.empty()) {
    const char32_t first = text::take_character(members);
    const bool is_range = members.size() > 1 && members.front() == '-';
    if (is_range) members.remove_prefix(1);
    set.ranges.emplace_back(first, is_range ? text::take_character(members) : first);
  }
  return set;
}

bool Pattern::Element::takes(char32_t character) const {
  for (const auto& [first, last] : ranges) {
    if (first <= character && character <= last) return !is_negated;
  }
  return is_negated;
}

// Only the latest star is ever tried again: whatever an earlier one could take, so can it.
bool Pattern::matches(std::string_view subject) const {
  auto next = elements_.begin();
  std::optional<decltype(next)> after_star;
  std::string_view after_starred_text;
  while (!subject.empty()) {
    if (next != elements_.end() && next->is_star) {
      if (++next == elements_.end()) return true;
      after_star = next;
      after_starred_text = subject;
    } else if (next != elements_.end() && next->takes(take_in_lower_case(subject))) {
      ++next;
    } else if (after_star) {
      next = *after_star;
      take_in_lower_case(after_starred_text);
      subject = after_starred_text;
    } else {
      return false;
    }
  }
  return std::all_of(next, elements_.end(), [](const Element& each) { return each.is_star; });
}

bool Pattern::has_shape_of_uwp() const {
  constexpr std::size_t hyphen = 7;
  return elements_.size() == hyphen + 2 && std::ranges::none_of(elements_, &Element::is_star) &&
         !elements_[hyphen].is_negated && elements_[hyphen].takes('-');
}

Pattern Pattern::after_anything() const {
  Pattern longer = *this;
  longer.elements_.insert(longer.elements_.begin(), Element{.is_star = true});
  return longer;
}

Pattern Pattern::before_anything() const {
  Pattern longer = *this;
  longer.elements_.push_back({.is_star = true});
  return longer;
}

}  // namespace starlane::text
