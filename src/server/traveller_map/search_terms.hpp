#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "starlane/galaxy/world.hpp"
#include "text/pattern.hpp"

namespace starlane::server::traveller_map {

struct ItemKinds {
  bool worlds = false;
  bool subsectors = false;
  bool sectors = false;
};

/// A world as a search sees it. The names are folded.
struct SearchedWorld {
  const World& world;
  std::string_view name;
  std::string_view sector_name;
  std::optional<int> importance;
};

/// The parameter `q` of /api/search.
class SearchTerms {
 public:
  explicit SearchTerms(std::string_view query);

  /// Those that the query can find.
  ItemKinds kinds() const { return kinds_; }

  /// For a sector or a subsector, which has nothing but its folded name.
  bool match_area(std::string_view name) const;
  bool match_world(const SearchedWorld& world) const;

 private:
  /// What a term is held against. Those that an area has too come first.
  enum class Field {
    word_of_name,
    name,
    sound_of_name,
    name_or_uwp,
    uwp,
    pbg,
    zone,
    allegiance,
    importance,
    economic,
    cultural,
    remark,
    star,
    part_of_sector,
    start_of_sector,
  };

  struct Term {
    Term(Field of, std::string_view words);

    bool is_about_name() const { return field <= Field::name_or_uwp; }
    bool match_name(std::string_view name) const;
    bool match_world(const SearchedWorld& searched) const;

    Field field;
    std::string written;
    text::Pattern pattern;
    std::string sound;
  };

  /// Removes the first term from `query`. None if it is empty.
  static std::optional<Term> take_term(std::string_view& query);
  void take_word_for_kind();

  std::vector<Term> terms_;
  std::optional<LocalHex> hex_;  ///< Of a query such as "Spin 1910".
  ItemKinds kinds_{.worlds = true, .subsectors = true, .sectors = true};
};

}  // namespace starlane::server::traveller_map
