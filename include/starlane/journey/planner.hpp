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
  /// Asked many times a second, by one thread at a time. Once it is true, the preparation throws
  /// `Error` of kind `cancelled`.
  std::function<bool()> is_cancelled;
};

/// The places where one ship may stop, the jumps between them, their landmarks and the prepared
/// techniques. It never changes, so any number of threads may share it.
struct PreparedGraph;

/// `galaxy` must outlive the result. Throws `Error` if the options do not fit together.
std::shared_ptr<const PreparedGraph> prepare_graph(const Galaxy& galaxy, const Options& options,
                                                   const PreparationHooks& hooks = {});

/// Plans any number of journeys for one ship, on one thread at a time:
///
///     Planner planner(galaxy, settings::default_journey_options());
///     Journey journey = planner.plan({origin, destination});
///     while (journey.status == Status::partial) journey = planner.resume();
class Planner {
 public:
  /// `galaxy` must outlive the planner. Throws `Error` if the options do not fit together.
  Planner(const Galaxy& galaxy, const Options& options, const PreparationHooks& hooks = {});
  /// Holds only scratch space, which it allocates when a search first needs it.
  explicit Planner(std::shared_ptr<const PreparedGraph> prepared);
  Planner(Planner&& other) noexcept;
  Planner& operator=(Planner&& other) noexcept;
  ~Planner();

  /// The best journey that calls at the waypoints in order. The limits do not apply to them.
  Journey plan(const Waypoints& waypoints);

  /// As `plan`, where a waypoint may also be an empty hex of one of the galaxy's sectors.
  Journey plan_through(const std::vector<Hex>& waypoints);

  /// The best journey to each goal, in their order, from one search that spreads out from `origin`.
  /// It pays where the goals are many or near. Weights and the budget do not apply.
  std::vector<Journey> plan_to_each(Hex origin, const std::vector<Hex>& goals);

  /// As the function `reach`.
  std::vector<Reached> reach(Hex origin, int most_jumps);

  /// Gives the last search another budget. Its counters go on from where they were.
  Journey resume();

  /// For the journeys planned from now on. The preparation stays.
  void set_weights(const Weights& weights);

  /// From now on, a search asks this many times a second, and throws `Error` of kind `cancelled`
  /// once it is true. The planner can then be used again. An empty function cancels nothing.
  void cancel_when(std::function<bool()> is_cancelled);

  /// The memory that landmarks and prepared techniques take.
  std::size_t prepared_bytes() const;

 private:
  class State;
  std::unique_ptr<State> state_;
};

/// The worlds, other than the origin, to which the best journey by jumps takes at most
/// `most_jumps`: by jumps, then parsecs, then world order. A world outside the limits can be
/// reached, but not passed through. It prepares no graph, and ignores `options.objective`.
std::vector<Reached> reach(const Galaxy& galaxy, const Options& options, Hex origin,
                           int most_jumps);

/// The galaxy with its anomalies as worlds, so that ships may stop at them.
Galaxy with_anomalies(const Galaxy& galaxy);

}  // namespace starlane::journey
