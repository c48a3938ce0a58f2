#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "starlane/galaxy/galaxy.hpp"
#include "starlane/journey/journey.hpp"
#include "starlane/journey/options.hpp"

namespace starlane::journey {

/// The origin, any worlds to call at, and the destination.
using Waypoints = std::vector<WorldId>;

/// What a caller may do about a long preparation. Each may be left empty.
struct PreparationHooks {
  /// A cache. The key stands for all that the bytes depend on, so they are never stale.
  std::function<std::optional<std::string>(const std::string& key)> find;
  std::function<void(const std::string& key, const std::string& bytes)> keep;
  /// Hears the share that is done, from 0 to 1.
  std::function<void(double)> progress;
};

/// Plans any number of journeys for one ship:
///
///     Planner planner(galaxy, settings::default_journey_options());
///     Journey journey = planner.plan({origin, destination});
///     while (journey.status == Status::partial) journey = planner.resume();
class Planner {
 public:
  /// `galaxy` must outlive the planner. Throws `Error` if the options do not fit together.
  Planner(const Galaxy& galaxy, const Options& options, const PreparationHooks& hooks = {});
  ~Planner();

  /// The best journey that calls at the waypoints in order. The limits do not apply to them.
  Journey plan(const Waypoints& waypoints);

  /// Gives the last search another budget. Its counters go on from where they were.
  Journey resume();

  /// For the journeys planned from now on. The preparation stays.
  void set_weights(const Weights& weights);

  /// The memory that landmarks and prepared techniques take.
  std::size_t prepared_bytes() const;

 private:
  class State;
  std::unique_ptr<State> state_;
};

/// The galaxy with its anomalies as worlds, so that ships may stop at them.
Galaxy with_anomalies(const Galaxy& galaxy);

}  // namespace starlane::journey
