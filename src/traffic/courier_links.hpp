#pragma once

#include <utility>
#include <vector>

#include "comms/network.hpp"

namespace starlane::traffic {

/// Finds the links of a run's courier networks by either end. Unlike its trade, they can be
/// replaced while the run is open.
class CourierLinks {
 public:
  CourierLinks() = default;
  explicit CourierLinks(const comms::Networks& networks);

  bool empty() const { return ends_.empty(); }
  /// The stations one link from `world`, in world order.
  std::vector<WorldId> from(WorldId world) const;

 private:
  std::vector<std::pair<WorldId, WorldId>> ends_;  ///< Each link both ways, ascending.
};

}  // namespace starlane::traffic
