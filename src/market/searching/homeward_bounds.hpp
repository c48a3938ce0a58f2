#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "market/searching/best_two.hpp"
#include "market/searching/rate.hpp"

namespace starlane::market {

/// For each site near a circuit's home, and each number of jumps, the most that a walk from there
/// to home gains if it never jumps straight back to a world. The rest of a circuit is such a walk,
/// so this bounds it; and closely, since what a free walk would gain most by is shuttling.
class HomewardBounds {
 public:
  /// The arguments must outlive this.
  HomewardBounds(const CargoGraph& graph, Cancellation& cancellation);

  /// Forgets the last home, and prepares for circuits of up to `jumps` that keep to the `usable`
  /// sites. Returns the steps that it took, or none if the states are more than the options allow.
  std::optional<std::int64_t> aim_at(SiteId home, int jumps,
                                     const std::function<bool(SiteId)>& usable);

  /// Whether such a circuit may get there at all.
  bool is_near(SiteId site) const { return slots_[site].valid(); }

  /// The best rate of any such circuit of `jumps` that begins with `so_far`, whose last jump was
  /// from `before` to `site`. That is not home.
  Rate best_rate(const Rate& so_far, SiteId before, SiteId site, int jumps) const;
  Rate best_rate_from_home(int jumps) const;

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
  Cancellation& cancellation_;
  int jumps_ = 0;
  SiteId home_;
  IdVector<Slot, SiteId> near_;      ///< Home, then the others by their jumps from it.
  std::vector<std::size_t> within_;  ///< How many of those lie within 0, 1, 2, ... jumps.
  IdVector<SiteId, Slot> slots_;
  std::vector<BestTwo<WayHome>> ways_;
};

}  // namespace starlane::market
