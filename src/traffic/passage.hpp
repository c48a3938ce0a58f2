#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "base/cancellation.hpp"
#include "starlane/base/units.hpp"
#include "traffic/shipping.hpp"

namespace starlane::traffic {

/// Waits are compared in these, which is far finer than any answer shows them.
using Milliseconds = Quantity<struct MillisecondUnit, std::int64_t>;

inline constexpr Milliseconds one_day{86'400'000};

inline double in_days(Milliseconds time) {
  return static_cast<double>(time.value) / static_cast<double>(one_day.value);
}

/// A way for travellers who have no ship.
struct Passage {
  /// The wait for a ship, and its jump.
  struct Leg {
    WorldId from;
    WorldId to;
    Sailings sailings;
    Milliseconds wait;     ///< The mean.
    Milliseconds arrival;  ///< Since the travellers began to wait for their first ship.
  };

  std::vector<Leg> legs;

  Milliseconds duration() const { return legs.empty() ? Milliseconds{0} : legs.back().arrival; }
};

/// The passage of least mean time that calls at the waypoints in order, and otherwise only at
/// worlds that are `permitted`. None if no chain of such ships' sailings joins them.
std::optional<Passage> quickest_passage(const Shipping& shipping,
                                        std::span<const WorldId> waypoints, Carriers carriers,
                                        const IdVector<WorldId, bool>& permitted,
                                        Cancellation cancellation = {});

/// Whether any such ship sails from the world.
bool is_served(const Shipping& shipping, WorldId world, Carriers carriers);

}  // namespace starlane::traffic
