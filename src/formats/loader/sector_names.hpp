#pragma once

#include <array>
#include <cstddef>
#include <filesystem>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "starlane/galaxy/sector.hpp"

namespace starlane::formats {

/// Finds numbered sectors by what a user may call them.
class SectorNames {
 public:
  /// `file` is the one that holds this sector alone, or empty.
  void add(std::size_t number, const Sector& sector, const std::filesystem::path& file = {});

  /// The sectors in a file of that stem. Failing those, with that name; then with that
  /// abbreviation; then with that as another name; then with the same letters, whatever the
  /// punctuation.
  std::vector<std::size_t> find(std::string_view name) const;

  /// The end of a message about a name that was not found.
  std::string suggestion(std::string_view name) const;

 private:
  enum Rank { file_name, own_name, abbreviation, other_name, same_letters, ranks };

  std::array<std::map<std::string, std::vector<std::size_t>>, ranks> numbers_;
  std::vector<std::string> names_;
};

}  // namespace starlane::formats
