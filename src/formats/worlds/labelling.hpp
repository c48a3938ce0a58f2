#pragma once

#include <span>
#include <string>
#include <vector>

#include "formats/worlds/evidence.hpp"
#include "formats/worlds/layout.hpp"

/// Finds what the columns of some rows hold. The rows are first cut into strips, wherever a column
/// might start. Each field may then take one run of strips, and earns the points of its cells; the
/// labelling with the most points wins, and strips that no field takes are stray.
namespace starlane::formats {

/// What is known of the order of the fields, from the weakest word to the strongest.
struct Guidance {
  enum class Weight {
    hint,     ///< It settles near ties.
    header,   ///< It stands unless the values clearly deny it.
    binding,  ///< No other order is tried.
  };
  std::span<const Field> order;
  Weight weight = Weight::hint;
};

/// Rows in ASCII, and where they may be cut.
struct Strips {
  std::vector<std::string> rows;
  char separator = 0;
  std::vector<std::size_t> starts;  ///< Without a separator. The first is 0.
};

struct Labelling {
  /// A labelling nearly as good, in which the column of `field` is `other`.
  struct Rival {
    Field field, other;
    Layout layout;
  };
  Layout layout;      ///< Stray columns are `Field::unnamed`.
  double points = 0;  ///< Of a row, on average.
  std::vector<Rival> rivals;
};

/// Finding the rivals takes longer than all the rest.
enum class Rivals { wanted, needless };

Labelling label(const Strips& strips, Guidance guidance, Rivals rivals = Rivals::wanted);

}  // namespace starlane::formats
