#pragma once

#include <map>
#include <string>
#include <vector>

#include "campaign/campaign.hpp"
#include "campaign/observer.hpp"
#include "campaign/tuning/timing.hpp"

namespace starlane::campaign {

/// Values as TOML, by key.
using Choices = std::map<std::string, std::string>;

struct TunerRow {
  std::string mode;
  std::string change;
  Timing timing;
  std::string verdict;
};

struct Tuning {
  std::vector<TunerRow> rows;
  Choices best;     ///< The settings that matter in the winning mode.
  int skipped = 0;  ///< Timings that did not fit the time.
};

/// In each mode, changes one setting at a time and keeps what is faster, on as much of the run as
/// the time allows. Then the modes' winners race over a longer part of it.
Tuning tune_trade(const Campaign& campaign, const Galaxy& galaxy, double seconds,
                  Observer& observer);

}  // namespace starlane::campaign
