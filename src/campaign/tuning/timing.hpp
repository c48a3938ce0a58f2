#pragma once

#include <cstdint>
#include <vector>

#include "starlane/trade/run.hpp"

namespace starlane::campaign {

/// When a timing stops, if the run is not over before.
struct TimingLimit {
  std::int64_t pairs = 0;
  double seconds = 0;
};

struct Timing {
  std::int64_t pairs = 0;
  double seconds = 0;
  search::Counters counters;
};

/// Times trade runs, or their beginnings, and checks that all of them find the same routes.
class RunTimer {
 public:
  /// `galaxy` must outlive this.
  RunTimer(const Galaxy& galaxy, trade::Rules rules, int threads)
      : galaxy_(&galaxy), rules_(std::move(rules)), threads_(threads) {}

  /// Throws `Error` if a route differs from that of an earlier timing.
  Timing run(const search::Options& options, TimingLimit limit);

 private:
  Timing run_once(const search::Options& options, TimingLimit limit);

  const Galaxy* galaxy_;
  trade::Rules rules_;
  int threads_;
  std::vector<std::size_t> fingerprints_;  ///< Of each batch's paths.
};

}  // namespace starlane::campaign
