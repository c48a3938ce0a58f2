#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "starlane/galaxy/world.hpp"

namespace starlane::server::traveller_map {

/// The parameter `q` of /api/search. All names that it is asked about must be folded.
class SearchTerms {
 public:
  explicit SearchTerms(std::string_view query);

  /// For a sector or a subsector, which has nothing but its name.
  bool match_area(std::string_view name) const;
  bool match_world(const World& world, std::string_view name, std::string_view sector_name) const;

 private:
  struct Term {
    std::string field;  ///< "uwp", "in" and so on; "like" for a word, and "exact" for a phrase.
    std::string pattern;

    bool match_name(std::string_view name) const;
    bool match_world(const World& world, std::string_view name, std::string_view sector_name) const;
  };

  std::vector<Term> terms_;
  std::optional<LocalHex> hex_;  ///< Of a query such as "Spin 1910",
  std::string sector_start_;     ///< with this before it.
};

}  // namespace starlane::server::traveller_map
