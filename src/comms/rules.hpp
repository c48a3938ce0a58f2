#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "starlane/base/units.hpp"

namespace starlane::comms {

/// A ratio of jumps in thousandths, so that a promise is checked without rounding.
struct Stretch {
  static constexpr int one = 1000;
  int thousandths = one;

  /// The most jumps that it allows where `least` would do.
  constexpr std::int64_t of(std::int64_t least) const { return least * thousandths / one; }
  constexpr double ratio() const { return static_cast<double>(thousandths) / one; }
  friend bool operator==(Stretch, Stretch) = default;
};

/// What a network is bound to.
struct Promise {
  Parsecs jump;     ///< No link is longer.
  Stretch stretch;  ///< Of all pairs of hubs together.
  int detour = 0;   ///< The jumps that one pair may take beyond that stretch.

  constexpr std::int64_t allowance(std::int64_t least) const { return stretch.of(least) + detour; }
  friend bool operator==(const Promise&, const Promise&) = default;
};

/// The members mirror the settings under `[comms]`, in data/defaults/comms.toml.
struct Rules {
  Promise promise;
  int min_worlds = 0;
  bool from_charted = false;
  std::vector<std::string> ignored_route_types;

  struct Hubs {
    std::vector<std::string> codes;
    int worlds_each = 1;
  } hubs;

  struct KeyWorlds {
    int importance = 0;
    std::string bases;
  } key_worlds;

  struct Costs {
    Cost link_in_use;
    Cost new_link;
    std::string good_starports;
    Cost no_good_starport;
    std::string fair_starports;
    Cost no_fair_starport;
    std::string bases;
    Cost no_base;
  } costs;
};

/// How fast couriers are. It is no part of a network, so it can be changed for any stored one.
struct Pace {
  int days_per_jump = 0;
  int days_per_relay = 0;
};

}  // namespace starlane::comms
