#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "base/cancellation.hpp"
#include "starlane/galaxy/galaxy.hpp"
#include "starlane/journey/planner.hpp"

namespace starlane::journey {

/// The members of `Limits`. Each kind of allegiance list counts together with its exact one.
enum class Limit {
  red,
  amber,
  wilderness,
  starport,
  only_allegiances,
  never_allegiances,
  avoid,
  sectors,
  subsectors,
  vicinities,
  closed,
  danger,
  cuts,
};

/// Those of `limits` that keep a ship from anywhere.
std::vector<Limit> limits_in_force(const Limits& limits);

/// Why there is no route, and which single changes would give one.
struct Advice {
  Hex nearest;  ///< The ship gets this near to the first waypoint that it cannot reach,
  Hex missed;   ///< which is this.

  std::optional<Parsecs> jump;             ///< The least rating that works.
  std::optional<Parsecs> tank;             ///< The least that works.
  std::optional<Parsecs> deep_space_tank;  ///< With stops in deep space, if they help.
  bool anomalies = false;                  ///< Allowing them works.
  std::vector<Limit> limits;               ///< Lifting any one of these works.
  std::vector<Limit> limits_together;      ///< If none of those, lifting all of these works.
};

/// Advises on any number of one ship's journeys, on one thread at a time. It keeps the places under
/// each change to the limits that it has tried.
class Adviser {
 public:
  /// `galaxy` must outlive it.
  Adviser(const Galaxy& galaxy, const Options& options);
  ~Adviser();

  /// For waypoints that no route joins. It takes several searches.
  Advice advise(const std::vector<Hex>& waypoints, Cancellation cancellation = {});

 private:
  class State;
  std::unique_ptr<State> state_;
};

}  // namespace starlane::journey
