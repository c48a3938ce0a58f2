#include "starlane/journey/planner.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "galaxy/world_names.hpp"
#include "journey/chart_search.hpp"
#include "journey/itinerary.hpp"
#include "journey/state_search.hpp"
#include "search/counters.hpp"
#include "starlane/base/error.hpp"

namespace starlane::journey {
namespace {

PlaceWeights weights_of_places(const Space& space, const Weights& weights) {
  const auto at_least_one = [](double weight) {
    if (weight >= 1) return weight;
    throw Error("a search's weight must be 1 or more");
  };
  if (at_least_one(weights.weight) == 1) return {};
  std::map<SectorPosition, double> lowered;
  for (const auto& [name, weight] : weights.sectors) {
    for (const Sector* sector : sectors_named(space.galaxy.sectors(), name)) {
      lowered[sector->position] = std::min(at_least_one(weight), weights.weight);
    }
  }
  PlaceWeights places{.greatest = weights.weight};
  for (const Hex hex : space.hexes) {
    const auto own = lowered.find(sector_position(hex));
    places.of.push_back(own == lowered.end() ? weights.weight : own->second);
  }
  return places;
}

}  // namespace

class Planner::State {
 public:
  State(const Galaxy& galaxy, const Options& options, const PreparationHooks& hooks)
      : space_(galaxy, options),
        chart_(make_chart(space_)),
        state_search_(space_, chart_.get(), weights_) {
    set_weights(options.weights);
    if (chart_ == nullptr || space_.fuel_matters()) return;
    prepared_ = prepare(space_, *chart_, hooks);
    chart_search_.emplace(space_, *chart_, prepared_, weights_);
  }

  Journey plan(const Waypoints& worlds) {
    paused_ = nullptr;
    const std::vector<PlaceId> waypoints = waypoints_for(worlds);
    if (waypoints.size() == 1) {
      Journey stay = itinerary_along(space_, waypoints);
      stay.optimal = true;
      return stay;
    }
    const auto apart = [&](PlaceId a, PlaceId b) { return !may_connect(space_, *chart_, a, b); };
    if (chart_ && std::ranges::adjacent_find(waypoints, apart) != waypoints.end()) return {};

    PathSearch& search = choose_search(waypoints);
    counters_before_ = search.counters();
    search.start(waypoints);
    return run(search);
  }

  Journey resume() {
    if (paused_ == nullptr) throw Error("there is no partial journey to go on with");
    return run(*std::exchange(paused_, nullptr));
  }

  void set_weights(const Weights& weights) {
    weights_ = weights_of_places(space_, weights);
    paused_ = nullptr;
  }

  std::size_t prepared_bytes() const {
    const std::size_t labels = chart_ ? chart_->landmarks.count() * sizeof(std::int32_t) : 0;
    const std::size_t ways_out = prepared_.dead_ends ? 2 * sizeof(PlaceId) : 0;
    return (space_.size() * (labels + ways_out)) +
           (prepared_.max_heuristic ? prepared_.max_heuristic->bytes() : 0) +
           (prepared_.transit ? prepared_.transit->bytes() : 0);
  }

 private:
  std::vector<PlaceId> waypoints_for(const Waypoints& worlds) const {
    if (worlds.empty()) throw Error("a journey needs an origin");
    std::vector<PlaceId> places;
    for (const WorldId world : worlds) {
      if (world.value >= space_.galaxy.worlds().size())
        throw Error("a waypoint is not in the galaxy");
      if (places.empty() || places.back() != place_of(world)) places.push_back(place_of(world));
    }
    return places;
  }

  PathSearch& choose_search(const std::vector<PlaceId>& waypoints) {
    const Options& options = space_.options;
    const auto on_chart = [&](PlaceId place) { return space_.permits(place); };
    if (chart_search_ && std::ranges::all_of(waypoints, on_chart)) {
      statistics_ = {.prepared = options.prepare, .dead_ends = options.search.dead_ends};
      return *chart_search_;
    }
    statistics_ = {};
    if (options.prepare != Preparation::none || options.search.dead_ends) {
      statistics_.fallback = space_.fuel_matters() ? "the journey depends on fuel"
                             : chart_              ? "a waypoint lies outside the limits"
                                                   : "the jumps are too many to prepare";
    }
    return state_search_;
  }

  Journey run(PathSearch& search) {
    const std::int64_t budget = space_.options.budget;
    const auto outcome = search.run(budget > 0 ? budget : std::numeric_limits<std::int64_t>::max());
    Journey journey;
    if (outcome != search::Outcome::no_path) journey = itinerary_along(space_, search.path());
    if (outcome == search::Outcome::out_of_budget) {
      journey.status = Status::partial;
      paused_ = &search;
    }
    journey.optimal = journey.status == Status::found && weights_.exact();
    journey.search = statistics_;
    journey.search.counters = search.counters() - counters_before_;
    return journey;
  }

  Space space_;
  std::unique_ptr<Chart> chart_;
  Prepared prepared_;
  PlaceWeights weights_;
  std::optional<ChartSearch> chart_search_;
  StateSearch state_search_;

  PathSearch* paused_ = nullptr;
  Statistics statistics_;
  search::Counters counters_before_;
};

Planner::Planner(const Galaxy& galaxy, const Options& options, const PreparationHooks& hooks)
    : state_(std::make_unique<State>(galaxy, options, hooks)) {}

Planner::~Planner() = default;

Journey Planner::plan(const Waypoints& waypoints) { return state_->plan(waypoints); }
Journey Planner::resume() { return state_->resume(); }
void Planner::set_weights(const Weights& weights) { state_->set_weights(weights); }
std::size_t Planner::prepared_bytes() const { return state_->prepared_bytes(); }

Galaxy with_anomalies(const Galaxy& galaxy) {
  std::vector<World> worlds = galaxy.worlds();
  for (World anomaly : galaxy.anomalies()) {
    anomaly.anomaly = false;
    worlds.push_back(std::move(anomaly));
  }
  return {galaxy.sectors(), std::move(worlds)};
}

}  // namespace starlane::journey
