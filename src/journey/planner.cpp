#include "starlane/journey/planner.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "journey/preparing/prepared_graph.hpp"
#include "journey/rules/itinerary.hpp"
#include "journey/searching/graph_search.hpp"
#include "journey/searching/one_to_many.hpp"
#include "journey/searching/reach.hpp"
#include "journey/searching/state_search.hpp"
#include "search/counters.hpp"
#include "starlane/base/error.hpp"

namespace starlane::journey {

class Planner::State {
 public:
  explicit State(std::shared_ptr<const PreparedGraph> prepared)
      : prepared_(std::move(prepared)),
        places_(prepared_->places),
        state_search_(places_, prepared_->graph.get(), cancellation_),
        one_to_many_(places_, cancellation_) {}

  const PreparedGraph& prepared() const { return *prepared_; }

  Journey plan(std::span<const Hex> calls) {
    paused_ = nullptr;
    const std::vector<Waypoint> waypoints = places_.waypoints_at(calls);
    if (waypoints.size() == 1) return best_along({&waypoints.front().site, 1});
    const auto apart = [&](const Waypoint& a, const Waypoint& b) { return lie_apart(a, b); };
    if (std::ranges::adjacent_find(waypoints, apart) != waypoints.end()) return {};

    PathSearch& search = choose_search(waypoints);
    counters_before_ = search.counters();
    search.start(waypoints, weights());
    return run(search);
  }

  Journey resume() {
    if (paused_ == nullptr) {
      throw Error(ErrorKind::usage, "there is no partial journey to go on with");
    }
    return run(*std::exchange(paused_, nullptr));
  }

  std::vector<Journey> plan_to_each(Hex origin_hex, std::span<const Hex> goal_hexes) {
    const Waypoint origin = places_.waypoint_at(origin_hex);
    std::vector<Waypoint> goals;
    OneToMany::Goals sites;
    for (const Hex hex : goal_hexes) {
      sites.push_back(goals.emplace_back(places_.waypoint_at(hex)).site);
    }
    search::Counters counted = one_to_many_.counters();
    one_to_many_.start(places_.options.objective, origin, std::move(sites));
    std::vector<Journey> journeys(goals.size());
    for (const OneToMany::GoalId goal : one_to_many_.goals().ids()) {
      Journey& journey = journeys[goal.value];
      if (goals[goal.value].site.hex == origin_hex) {
        journey = best_along({&origin.site, 1});
      } else if (!lie_apart(origin, goals[goal.value]) && one_to_many_.settle(goal)) {
        journey = best_along(one_to_many_.path_to(goal));
      }
      journey.search.counters = one_to_many_.counters() - counted;
      counted = one_to_many_.counters();
    }
    return journeys;
  }

  std::vector<Reached> reach(Hex origin, int most_jumps) {
    return find_reach(places_, one_to_many_, origin, most_jumps);
  }

  void set_weights(const Weights& weights) {
    own_weights_ = weights_of_places(places_, weights);
    paused_ = nullptr;
  }

  void cancel_by(Cancellation cancellation) { cancellation_ = std::move(cancellation); }

 private:
  const PlaceWeights& weights() const { return own_weights_ ? *own_weights_ : prepared_->weights; }

  /// Whether it is sure without a search that no journey joins them.
  bool lie_apart(const Waypoint& a, const Waypoint& b) const {
    return prepared_->graph && !may_connect(places_, *prepared_->graph, a, b);
  }

  Journey best_along(std::span<const Site> path) const {
    Journey journey = itinerary_along(places_.options.ship, path);
    journey.optimal = true;
    return journey;
  }

  PathSearch& choose_search(const std::vector<Waypoint>& waypoints) {
    const Options& options = places_.options;
    const auto off_graph = std::ranges::find(waypoints, PlaceId{}, &Waypoint::place);
    if (prepared_->is_searchable() && off_graph == waypoints.end()) {
      statistics_ = {.prepared = options.prepare, .dead_ends = options.search.dead_ends};
      return graph_search_ ? *graph_search_ : graph_search_.emplace(*prepared_, cancellation_);
    }
    statistics_ = {};
    if (options.prepare == Preparation::none && !options.search.dead_ends) return state_search_;
    if (places_.fuel_matters()) {
      statistics_.fallback = "the journey depends on fuel";
    } else if (!prepared_->graph) {
      statistics_.fallback = "the jumps are too many to prepare";
    } else {
      statistics_.fallback = off_graph->site.world.valid() ? "a waypoint lies outside the limits"
                                                           : "a waypoint is an empty hex";
    }
    return state_search_;
  }

  Journey run(PathSearch& search) {
    const std::int64_t budget = places_.options.budget;
    const auto outcome = search.run(budget > 0 ? budget : std::numeric_limits<std::int64_t>::max());
    Journey journey;
    if (outcome != search::Outcome::no_path) {
      journey = itinerary_along(places_.options.ship, search.path());
    }
    if (outcome == search::Outcome::out_of_budget) {
      journey.status = Status::partial;
      paused_ = &search;
    }
    journey.optimal = journey.status == Status::found && weights().exact();
    journey.search = statistics_;
    journey.search.counters = search.counters() - counters_before_;
    return journey;
  }

  std::shared_ptr<const PreparedGraph> prepared_;
  const Places& places_;
  Cancellation cancellation_;
  std::optional<PlaceWeights> own_weights_;
  std::optional<GraphSearch> graph_search_;
  StateSearch state_search_;
  OneToMany one_to_many_;

  PathSearch* paused_ = nullptr;
  Statistics statistics_;
  search::Counters counters_before_;
};

Planner::Planner(const Galaxy& galaxy, const Options& options, const PreparationHooks& hooks)
    : Planner(prepare_graph(galaxy, options, hooks)) {}

Planner::Planner(std::shared_ptr<const PreparedGraph> prepared) {
  if (!prepared) throw Error(ErrorKind::usage, "a planner needs a prepared graph");
  state_ = std::make_unique<State>(std::move(prepared));
}

Planner::Planner(Planner&& other) noexcept = default;
Planner& Planner::operator=(Planner&& other) noexcept = default;
Planner::~Planner() = default;

Journey Planner::plan(const Waypoints& waypoints) {
  return state_->plan(hexes_of(state_->prepared().places.galaxy, waypoints));
}

Journey Planner::plan_through(const std::vector<Hex>& waypoints) { return state_->plan(waypoints); }

std::vector<Journey> Planner::plan_to_each(Hex origin, const std::vector<Hex>& goals) {
  return state_->plan_to_each(origin, goals);
}

std::vector<Reached> Planner::reach(Hex origin, int most_jumps) {
  return state_->reach(origin, most_jumps);
}

Journey Planner::resume() { return state_->resume(); }
void Planner::set_weights(const Weights& weights) { state_->set_weights(weights); }
void Planner::cancel_when(std::function<bool()> is_cancelled) {
  state_->cancel_by(Cancellation(std::move(is_cancelled)));
}
std::size_t Planner::prepared_bytes() const { return state_->prepared().bytes(); }

Galaxy with_anomalies(const Galaxy& galaxy) {
  std::vector<World> worlds = galaxy.worlds();
  for (World anomaly : galaxy.anomalies()) {
    anomaly.anomaly = false;
    worlds.push_back(std::move(anomaly));
  }
  return {galaxy.sectors(), std::move(worlds)};
}

}  // namespace starlane::journey
