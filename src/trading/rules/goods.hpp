#pragma once

#include <map>
#include <string>
#include <vector>

#include "dice/throw.hpp"
#include "starlane/galaxy/world.hpp"
#include "trading/units.hpp"

namespace starlane::trading {

/// What a table of goods may ask of a world: a trade code, or one of these.
using Trait = std::string;
inline constexpr const char* any_world = "All";
inline constexpr const char* amber_zone = "Amber";
inline constexpr const char* red_zone = "Red";

/// The codes that a book adds to a world's own.
struct TraitRules {
  struct TechLevels {
    int least = 0;
    int most = 0;
  };
  std::map<Trait, TechLevels> tech_codes;
  std::map<Trait, Trait> aliases;
};

class Traits {
 public:
  Traits(const TraitRules& rules, const World& world);

  /// In any letter case.
  bool has(const Trait& trait) const;

 private:
  std::vector<Trait> traits_;
};

struct Modifier {
  Trait trait;
  int figure = 0;
};

/// A good's place in its book.
using GoodId = Id<struct GoodKind>;

struct Good {
  std::string name;
  Credits base_price;
  dice::Throw tons;
  std::vector<int> rolls;                      ///< Those that give a further lot of it.
  std::vector<Trait> available_on;             ///< A world with any of these always has a lot.
  std::vector<std::vector<Modifier>> columns;  ///< One for each of the book's `ModifierColumn`s.
  bool is_contraband = false;
};

/// How a column of modifiers counts towards a roll: 1, -1 or 0 times.
struct ModifierColumn {
  std::string heading;
  int to_buy = 0;
  int to_sell = 0;
};

enum class Side { buying, selling };

/// A book's goods, and how a world bears on their prices.
struct GoodsTable {
  enum class Matches { greatest, sum };

  IdVector<GoodId, Good> goods;
  std::vector<ModifierColumn> columns;
  Matches matches = Matches::greatest;  ///< What counts of several in one column.

  /// What the world adds to a roll for the price. For buying, that is the good's cheapness.
  int modifier(GoodId good, const Traits& world, Side side) const;

  /// Whether the world matches a figure that makes the good cheaper to buy.
  bool is_cheap_on(GoodId good, const Traits& world) const;

  /// By its name in any case, or by words that only its name has. Throws `Error`.
  GoodId find(std::string_view name) const;
};

}  // namespace starlane::trading
