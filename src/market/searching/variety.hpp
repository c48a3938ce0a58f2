#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include "market/searching/cargo_graph.hpp"

namespace starlane::market {

/// Tells whether a circuit differs from those listed so far: it does if fewer than half of its
/// worlds are on any one of them. A world that all must call at counts on neither side.
class Variety {
 public:
  /// `graph` must outlive this. `common` may be none.
  Variety(const CargoGraph& graph, SiteId common)
      : graph_(graph), common_(common), circuits_at_(graph.sites().size()) {}

  /// `stops` names each world once.
  void list(std::span<const SiteId> stops) {
    for (const SiteId site : stops) {
      if (site != common_ && is_world(site)) circuits_at_[site].push_back(shared_.size());
    }
    shared_.push_back(0);
  }

  /// These follow the circuit that is being built.
  void enter(SiteId site) { count(site, 1); }
  void leave(SiteId site) { count(site, -1); }

  /// The fewest worlds that it must come to have, and so the fewest jumps. It takes two to trade.
  int least_worlds() const {
    const int shared = shared_.empty() ? 0 : std::ranges::max(shared_);
    return std::max(2, (2 * shared) + 1 + (common_.valid() ? 1 : 0));
  }
  bool differs() const { return worlds_ >= least_worlds(); }

 private:
  bool is_world(SiteId site) const { return graph_.sites()[site].world.valid(); }

  void count(SiteId site, int change) {
    if (is_world(site)) worlds_ += change;
    for (const std::size_t circuit : circuits_at_[site]) shared_[circuit] += change;
  }

  const CargoGraph& graph_;
  SiteId common_;
  IdVector<SiteId, std::vector<std::size_t>> circuits_at_;
  std::vector<int> shared_;  ///< The worlds that it has in common with each listed circuit.
  int worlds_ = 0;
};

}  // namespace starlane::market
