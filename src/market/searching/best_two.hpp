#pragma once

#include <array>

#include "market/searching/cargo_graph.hpp"

namespace starlane::market {

/// The best walk that ends at some site, and the best of those that come by way of another
/// neighbour. Whichever one neighbour is ruled out, the best walk that remains is one of the two,
/// so a search that never jumps straight back needs two labels a site, not one an arc.
///
/// A `Label` has a `neighbour` and `beats`. A default one stands for no walk, and beats none.
template <class Label>
class BestTwo {
 public:
  /// Returns whether it was kept.
  bool offer(const Label& label) {
    if (!label.beats(labels_[1])) return false;
    const bool same_way = label.neighbour == labels_[0].neighbour;
    if (label.beats(labels_[0])) {
      if (!same_way) labels_[1] = labels_[0];
      labels_[0] = label;
      return true;
    }
    if (!same_way) labels_[1] = label;
    return !same_way;
  }

  const Label& best() const { return labels_[0]; }

  /// `neighbour` may be none, which rules out nothing.
  const Label& best_avoiding(SiteId neighbour) const {
    return labels_[neighbour.valid() && labels_[0].neighbour == neighbour ? 1 : 0];
  }

  const std::array<Label, 2>& both() const { return labels_; }

 private:
  std::array<Label, 2> labels_;
};

}  // namespace starlane::market
