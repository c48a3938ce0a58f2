#pragma once

#include <string_view>
#include <utility>
#include <vector>

namespace starlane::text {

/// Text with the wildcards of a search: `*` or `%` for any characters, `?` or `_` for one, and
/// `[AB]`, `[0-5]` or `[^AB]` for one of a set. A `[` that opens no set stands for itself.
class Pattern {
 public:
  /// `folded` is as `text::fold` gives it.
  explicit Pattern(std::string_view folded);

  /// Whether all of `subject` fits, whatever the case of its ASCII letters. The time is at most
  /// in proportion to the product of the two lengths.
  bool matches(std::string_view subject) const;

  bool has_wildcards() const { return has_wildcards_; }
  /// Seven characters, a hyphen and one more, of which any but the hyphen may be a wildcard.
  bool has_shape_of_uwp() const;

  /// The same with a star before it, or after it.
  Pattern after_anything() const;
  Pattern before_anything() const;

 private:
  /// A star, or the characters that may stand at one place.
  struct Element {
    bool is_star = false;
    bool is_negated = false;
    std::vector<std::pair<char32_t, char32_t>> ranges;

    bool takes(char32_t character) const;
  };

  static Element set_of(std::string_view members);

  std::vector<Element> elements_;
  bool has_wildcards_ = false;
};

}  // namespace starlane::text
