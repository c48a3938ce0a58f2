#pragma once

#include <set>
#include <string>
#include <string_view>

namespace starlane::text {

/// `name` as the stem of a file that Linux, macOS and Windows all accept. It is never empty,
/// hidden, mistaken for an option, or a way out of its folder. Spaces, accents and apostrophes are
/// kept.
std::string safe_file_name(std::string_view name);

/// Hands out safe stems that differ even where the file system ignores letter case.
class DistinctFileNames {
 public:
  /// "Unnamed" the first time, then "Unnamed 2", and so on.
  std::string claim(std::string_view name);

 private:
  std::set<std::string> taken_;
};

}  // namespace starlane::text
