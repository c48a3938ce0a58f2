#include "starlane/trade/run.hpp"

#include <algorithm>

#include "base/job_queue.hpp"
#include "base/parallel.hpp"
#include "search/router.hpp"
#include "starlane/base/error.hpp"
#include "trade/cargoes.hpp"
#include "trade/discounts.hpp"
#include "trade/ledger.hpp"
#include "trade/pairs.hpp"
#include "trade/run_internals.hpp"

namespace starlane::trade {
namespace {

constexpr std::int64_t pairs_a_batch = 8192;

[[noreturn]] void fail_as_unfit() {
  throw Error("the stored routes do not fit this galaxy and these rules");
}

/// Moves the router's paths to the forest. Its routes from `first_route` on name their ends by the
/// router's stops, and get the waypoints instead.
void plant(search::Router& router, RouteForest& forest, std::size_t first_route) {
  const search::PathTree& paths = router.paths();
  auto& waypoints = forest.waypoints;
  const auto offset = static_cast<std::uint32_t>(waypoints.size());
  for (auto& route : std::span(forest.routes).subspan(first_route)) route.end.value += offset;
  waypoints.resize(offset + paths.stops().size());
  std::ranges::transform(paths.stops(), waypoints.begin() + offset, [&](const search::Stop& stop) {
    return Waypoint{world_of(stop.node),
                    stop.before.valid() ? WaypointId{stop.before.value + offset} : WaypointId{}};
  });
  router.forget_paths();
}

}  // namespace

class Run::State {
 public:
  State(const Galaxy& galaxy, Rules rules, const RunOptions& options)
      : rules_(std::move(rules)),
        gravity_(rules_),
        cargoes_(gravity_),
        traders_(assess_worlds(galaxy, rules_, options.closed)),
        network_(build_network(traders_, rules_, options.threads)),
        pairs_(
            find_pairs(traders_, gravity_, rules_.min_btn, network_.components, options.threads)),
        next_(pairs_),
        router_(network_.graph, network_.layout, network_.components, options.search,
                {busiest_origins(pairs_), settled_costs(rules_)}),
        ledger_(traders_.size()),
        bookkeeper_(thread_count(options.threads) > 1) {}

  SharedForest next_forest() {
    if (next_.done() == pairs_.reachable) return nullptr;
    RouteForest forest{.pairs_done = std::min(next_.done() + pairs_a_batch, pairs_.reachable)};
    forest.routes.reserve(forest.pairs_done - next_.done());
    forest.waypoints.reserve(most_waypoints_);
    while (next_.done() < forest.pairs_done) {
      if (next_.starts_group() || !searching_) router_.begin(next_.origin(), next_.partners());
      searching_ = true;
      route_group(forest);
    }
    most_waypoints_ = std::max(most_waypoints_, forest.waypoints.size());
    return book(std::move(forest));
  }

  void replay(const RouteBatch& batch) {
    if (searching_ || batch.pairs_done > pairs_.reachable) fail_as_unfit();
    RouteForest forest;
    for (const Route& route : batch.routes) {
      const auto stops = batch.path(route);
      // The pairs between two routes were too long, and changed nothing.
      for (;; next_.advance()) {
        if (next_.done() == pairs_.reachable) fail_as_unfit();
        if (next_.origin() == node_of(stops.front()) && next_.partner() == node_of(stops.back())) {
          break;
        }
      }
      replay_path(stops, forest);
      next_.advance();
    }
    plant(router_, forest, 0);
    book(std::move(forest));
    while (next_.done() < batch.pairs_done) next_.advance();
  }

  Results results() {
    bookkeeper_.drain();
    Results results = ledger_.results(traders_, network_.graph, rules_);
    results.totals.pairs = pairs_.reachable + pairs_.unreachable;
    results.totals.unreachable = pairs_.unreachable;
    results.totals.too_long = next_.done() - results.totals.traffic.routes;
    return results;
  }

  search::Router& router() { return router_; }
  const Pairs& pairs() const { return pairs_; }

 private:
  /// No search depends on the accounts of worlds and links, so they are kept in the background.
  SharedForest book(RouteForest forest) {
    forest.cargoes = cargoes_.all();
    ledger_.count(forest);
    auto shared = std::make_shared<const RouteForest>(std::move(forest));
    bookkeeper_.push([this, shared] { ledger_.book(*shared); }, shared->bytes());
    return shared;
  }

  /// Routes pairs until the group or the forest ends.
  void route_group(RouteForest& forest) {
    const std::size_t first_route = forest.routes.size();
    do {
      __builtin_prefetch(&traders_[world_of(next_.partner())].bloc);
      trade_along(router_.find(next_.partner()), forest.routes);
      next_.advance();
    } while (!next_.starts_group() && next_.done() < forest.pairs_done);
    plant(router_, forest, first_route);
  }

  /// Makes the next pair's path a route and discounts its links, unless it is too long.
  bool trade_along(const search::Path& path, std::vector<ForestRoute>& routes) {
    const search::Stop& end = router_.paths()[path.end];
    const Trader& origin = traders_[world_of(next_.origin())];
    const Trader& partner = traders_[world_of(end.node)];
    const Parsecs parsecs{end.steps};
    const int btn = gravity_.btn(origin, partner, parsecs);
    if (btn < rules_.min_btn) return false;
    routes.emplace_back() = {.origin = world_of(next_.origin()),
                             .partner = world_of(end.node),
                             .cargo = cargoes_.between(origin, partner, btn, parsecs),
                             .parsecs = parsecs,
                             .cost = path.cost,
                             .end = WaypointId{path.end.value},
                             .jumps = end.jumps};
    router_.discount(
        path, [&](Cost cost, int length) { return discounted(cost, Parsecs{length}, rules_); });
    return true;
  }

  void replay_path(std::span<const WorldId> stops, RouteForest& forest) {
    std::vector<search::NodeId> nodes(stops.size());
    std::ranges::transform(stops, nodes.begin(), node_of);
    const auto path = router_.follow(nodes);
    if (!path || !trade_along(*path, forest.routes)) fail_as_unfit();
  }

  Rules rules_;
  Gravity gravity_;
  Cargoes cargoes_;
  Traders traders_;
  Network network_;
  Pairs pairs_;
  PairCursor next_;
  search::Router router_;
  Ledger ledger_;
  bool searching_ = false;
  std::size_t most_waypoints_ = 0;
  JobQueue bookkeeper_;  ///< Last, so that its thread ends before what it uses goes away.
};

Run::Run(const Galaxy& galaxy, const Rules& rules, const RunOptions& options)
    : state_(std::make_unique<State>(galaxy, rules, options)) {}

Run::~Run() = default;

std::optional<RouteBatch> Run::next_batch() {
  const SharedForest forest = state_->next_forest();
  if (!forest) return std::nullopt;
  return spelled_out(*forest);
}

void Run::replay(const RouteBatch& batch) { state_->replay(batch); }
std::int64_t Run::reachable_pairs() const { return state_->pairs().reachable; }
Results Run::results() const { return state_->results(); }
search::Counters Run::counters() const { return state_->router().counters(); }

SharedForest RunInternals::next_forest(Run& run) { return run.state_->next_forest(); }

void RunInternals::reheat_from(Run& run, search::History& earlier) {
  run.state_->router().reheat_from(earlier);
}

}  // namespace starlane::trade
