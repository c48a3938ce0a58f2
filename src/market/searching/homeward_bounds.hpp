#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

#include "market/searching/best_two.hpp"
#include "market/searching/rate.hpp"

namespace starlane::market {

/// For each site near a circuit's home, and each number of jumps, the most that a walk from there
/// to home gains if it never jumps straight back to a world. The rest of a circuit is such a walk,
/// so this bounds it; and closely, since what a free walk would gain most by is shuttling.
class HomewardBounds {
 public:
  /// `graph` must outlive this.
  HomewardBounds(const CargoGraph& graph, int most_jumps);

  /// Forgets the last home. The walks keep to the `usable` sites. Returns the steps that it took.
  std::int64_t aim_at(SiteId home, const std::function<bool(SiteId)>& usable);

  /// The best rate of any circuit of `least_jumps` or more that begins with `so_far`, whose last
  /// jump was from `before` to `site`. That is not home.
  Rate best_rate(const Rate& so_far, SiteId before, SiteId site, int least_jumps) const;

 private:
  /// A site's place in `near_`.
  using Slot = Id<struct SlotKind>;

  struct WayHome {
    Credits gain = no_profit;
    SiteId neighbour;  ///< Where its first jump ends.

    bool exists() const { return gain != no_profit; }
    bool beats(const WayHome& other) const { return gain > other.gain; }
  };

  void find_near_sites(const std::function<bool(SiteId)>& usable);
  std::size_t cell(int jumps, Slot slot) const { return (jumps * near_.size()) + slot.value; }
  /// The best way home from `site` in exactly `jumps`, for a ship that has come from `before`.
  WayHome way_home(SiteId before, SiteId site, int jumps) const;

  const CargoGraph& graph_;
  int most_jumps_;
  SiteId home_;
  IdVector<Slot, SiteId> near_;      ///< Home, then the others by their jumps from it.
  std::vector<std::size_t> within_;  ///< How many of those lie within 0, 1, 2, ... jumps.
  IdVector<SiteId, Slot> slots_;
  std::vector<BestTwo<WayHome>> ways_;
};

}  // namespace starlane::market
