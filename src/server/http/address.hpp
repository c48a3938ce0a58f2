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

/// The decoded steps of a target's path; none for "/". Throws `Error` if one is too long.
std::vector<std::string> path_of(std::string_view target);

/// The parameters of a target, decoded.
class Query {
 public:
  using Pairs = std::vector<std::pair<std::string, std::string>>;

  /// Throws `Error` if one is too long.
  explicit Query(std::string_view target);

  const Pairs& arguments() const { return given_; }

  /// The first value under `name` in any letter case.
  std::optional<std::string> lenient(std::string_view name) const;

  /// The query, encoded, with another value for `name`.
  std::string with(std::string_view name, std::string_view value) const;

 private:
  Pairs given_;
};

}  // namespace starlane::server
