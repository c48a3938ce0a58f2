#pragma once

#include <cstddef>
#include <vector>

#include "formats/worlds/column_readings.hpp"
#include "formats/worlds/layout.hpp"

/// Finds what the columns of some rows hold. The rows are first cut into strips, wherever a column
/// might start. Each field may then take one run of strips, and earns the points of its cells; the
/// labelling with the most points wins, and strips that no field takes are stray. If some text is
/// then stray or fits badly, the columns there are also tried as cells that hold several fields.
namespace starlane::formats {

struct Labelling {
  /// A labelling nearly as good, in which the column of `field` is `other`.
  struct Rival {
    Field field, other;
    Layout layout;
  };
  Layout layout;              ///< Stray columns are `Field::unnamed`.
  double points = 0;          ///< Of a row, on average.
  std::ptrdiff_t strays = 0;  ///< The strips with text that no field takes.
  std::vector<Rival> rivals;
};

/// Finding the rivals takes longer than all the rest.
enum class Rivals { wanted, needless };

Labelling label(const Strips& strips, const Guidance& guidance, Rivals rivals = Rivals::wanted);

}  // namespace starlane::formats
