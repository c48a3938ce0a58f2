#pragma once

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace starlane::server {

/// Leaves only letters, digits and `-._~` as they are.
std::string percent_encoded(std::string_view text);

/// Of ASCII letters alone.
std::string lower_case(std::string_view text);

/// None unless all of `text` is a whole number.
std::optional<std::int64_t> whole_number(std::string_view text);

/// The decoded steps of a target's path; none for "/". Throws `Error` if one is too long.
std::vector<std::string> path_of(std::string_view target);

/// The parameters of a target. It remembers the names that were asked for, to refuse all others.
/// Each function throws `Error` for a value that does not fit.
class Query {
 public:
  Query(std::string_view target, int most_repeats);

  std::vector<std::string> all(std::string_view name);
  std::optional<std::string> text(std::string_view name);
  std::string required(std::string_view name);
  std::optional<int> integer(std::string_view name, int least, int most);
  std::optional<bool> flag(std::string_view name);

  template <class Choice>
  using Choices = std::initializer_list<std::pair<std::string_view, Choice>>;

  /// The first of `choices` is the default.
  template <class Choice>
  Choice choice(std::string_view name, Choices<Choice> choices) {
    return chosen<Choice>(name, text(name).value_or(std::string(choices.begin()->first)), choices);
  }

  template <class Choice, class List = Choices<Choice>>
  static Choice chosen(std::string_view name, std::string_view word, const List& choices) {
    std::vector<std::string> words;
    for (const auto& [each, meaning] : choices) {
      if (each == word) return meaning;
      words.emplace_back(each);
    }
    refuse_word(name, word, words);
  }

  /// The first value under `name` in any letter case. It never throws.
  std::optional<std::string> lenient(std::string_view name) const;

  /// Call it once all parameters are read.
  void refuse_the_rest() const;

  /// The query, encoded, with another value for `name`.
  std::string with(std::string_view name, std::string_view value) const;

 private:
  [[noreturn]] static void refuse_word(std::string_view name, std::string_view word,
                                       const std::vector<std::string>& words);

  std::vector<std::pair<std::string, std::string>> given_;
  std::vector<std::string> asked_;
  int most_repeats_;
};

}  // namespace starlane::server
