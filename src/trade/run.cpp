#include "starlane/trade/run.hpp"

#include <algorithm>
#include <cassert>
#include <span>
#include <utility>

#include "base/job_queue.hpp"
#include "base/parallel.hpp"
#include "search/pruning/triangles.hpp"
#include "search/routing/router.hpp"
#include "starlane/base/error.hpp"
#include "trade/accounts/ledger.hpp"
#include "trade/accounts/payloads.hpp"
#include "trade/history/follower.hpp"
#include "trade/model/discounts.hpp"
#include "trade/pairs/pair_queue.hpp"
#include "trade/prepared_galaxy.hpp"
#include "trade/run_internals.hpp"

namespace starlane::trade {
namespace {

constexpr std::int64_t pairs_a_batch = 8192;

/// A shorter run gains nothing from it.
constexpr std::int64_t fewest_pairs_for_a_pruning_thread = 250'000;

[[noreturn]] void fail_as_unfit() {
  throw Error(ErrorKind::bad_input, "the stored routes do not fit this galaxy and these rules");
}

search::Graph& without_dead_triangle_sides(search::Graph& graph, const search::Options& options) {
  if (options.drop_dead_links) search::drop_dead_triangle_sides(graph);
  return graph;
}

/// Appends the router's paths to the forest, and has the router forget them. The routes from
/// `first_route` on still name their ends by the router's hops, so those are renumbered.
void move_paths(search::Router& router, RouteForest& forest, std::size_t first_route) {
  const search::PathTree& paths = router.paths();
  auto& hops = forest.hops;
  const auto offset = static_cast<std::uint32_t>(hops.size());
  for (auto& route : std::span(forest.routes).subspan(first_route)) route.end.value += offset;
  hops.resize(offset + paths.hops().size());
  std::ranges::transform(paths.hops(), hops.begin() + offset, [&](const search::Hop& hop) {
    return ForestHop{world_of(hop.node),
                     hop.before.valid() ? ForestHopId{hop.before.value + offset} : ForestHopId{}};
  });
  router.forget_paths();
}

}  // namespace

class Run::State {
 public:
  State(const Galaxy& galaxy, Rules rules, const RunOptions& options, const BaseRun* base)
      : rules_(std::move(rules)),
        gravity_(rules_),
        payloads_(gravity_),
        prepared_(
            prepare_galaxy(galaxy, rules_, options.closed, options.barriers, options.threads)),
        changes_(base != nullptr ? std::make_unique<PairChanges>(*base, galaxy, prepared_, rules_,
                                                                 options.threads)
                                 : nullptr),
        all_pairs_(changes_ ? std::move(changes_->own_pairs)
                            : find_pairs(paired_worlds(prepared_), rules_, options.threads)),
        pairs_(all_pairs_),
        link_count_(std::ssize(prepared_.links.graph.links())),
        router_(std::make_unique<search::Router>(
            without_dead_triangle_sides(prepared_.links.graph, options.search),
            prepared_.links.embedding, prepared_.links.components, options.search,
            search::Hints{.busiest = [this] { return busiest_origins(all_pairs_); },
                          .final_costs = settled_costs(rules_),
                          .discount_divisor = rules_.route_reuse,
                          .prunes_in_background = prunes_in_background(options)})),
        ledger_(base != nullptr ? 0 : prepared_.trading_worlds.size()),
        bookkeeper_(base == nullptr && thread_count(options.threads) > 1,
                    JobQueue::Urgency::background) {
    if (base != nullptr)
      follower_ = std::make_unique<Follower>(*base, prepared_, *changes_, rules_);
  }

  SharedForest next_forest() {
    // Even a run without pairs has to tell what became of the routes of its base.
    if (pairs_.empty() && (searching_ || !follower_)) return nullptr;
    searching_ = true;
    RouteForest forest;
    forest.routes.reserve(most_routes_);
    forest.hops.reserve(most_hops_);
    for (const auto enough = pairs_.taken() + pairs_a_batch;
         pairs_.taken() < enough && !pairs_.empty(); pairs_.pop(pairs_.partners().size())) {
      route_group(forest);
    }
    if (follower_ && pairs_.empty()) follower_->finish(forest);
    forest.pairs_done = pairs_.taken();
    forest.pairs_left = all_pairs_.reachable - pairs_.taken();
    most_routes_ = std::max(most_routes_, forest.routes.size());
    most_hops_ = std::max(most_hops_, forest.hops.size());
    return book(std::move(forest));
  }

  void replay(const RouteBatch& batch) {
    if (searching_ || batch.pairs_done > pairs_.all().reachable) fail_as_unfit();
    RouteForest forest;
    for (const Route& route : batch.routes) {
      const auto stops = batch.path(route);
      // The pairs between two routes were too long, and changed nothing.
      for (;; pairs_.pop()) {
        if (pairs_.empty()) fail_as_unfit();
        if (pairs_.origin() == node_of(stops.front()) &&
            pairs_.partner() == node_of(stops.back())) {
          break;
        }
      }
      replay_path(stops, forest);
      pairs_.pop();
    }
    move_paths(*router_, forest, 0);
    book(std::move(forest));
    while (pairs_.taken() < batch.pairs_done) pairs_.pop();
  }

  void end_search() {
    assert(pairs_.empty());
    follower_.reset();
    router_.reset();
    prepared_.links.graph = {0, {}};
  }

  Results results() {
    assert(!changes_ && "its ledger is kept by whoever has the earlier routes");
    bookkeeper_.drain();
    return results(ledger_);
  }

  Results results(const Ledger& ledger) const {
    Results results = ledger.results(prepared_.trading_worlds, rules_);
    results.totals.links = link_count_;
    const Pairs& pairs = pairs_.all();
    results.totals.pairs = pairs.reachable + pairs.unreachable;
    results.totals.unreachable = pairs.unreachable;
    results.totals.too_long = pairs_.taken() - results.totals.traffic.routes;
    return results;
  }

  search::Router& router() { return *router_; }
  const PairQueue& pairs() const { return pairs_; }

 private:
  /// Per pair, the counters are what users compare, so nothing may leave them to chance. A
  /// what-if searches too little to make up for a second copy of the graph.
  bool prunes_in_background(const RunOptions& options) const {
    return thread_count(options.threads) > 1 && options.search.mode != search::Mode::per_pair &&
           all_pairs_.reachable >= fewest_pairs_for_a_pruning_thread && !changes_;
  }

  /// No search depends on the accounts of worlds and links, so they are kept in the background.
  SharedForest book(RouteForest forest) {
    forest.payloads = payloads_.all();
    ledger_.count(forest);
    auto shared = std::make_shared<const RouteForest>(std::move(forest));
    if (!follower_) bookkeeper_.push([this, shared] { ledger_.book(*shared); }, shared->bytes());
    return shared;
  }

  /// Routes the pairs that remain of the current group.
  void route_group(RouteForest& forest) {
    const PairGroup& group = pairs_.group();
    std::span partners = left_to_search(group, pairs_.partners(), forest);
    if (partners.empty()) return;
    const std::size_t first_route = forest.routes.size();
    router_->begin(group.origin, partners);
    do {
      search_pair(world_of(group.origin), world_of(partners.front()), forest);
      partners = left_to_search(group, partners.subspan(1), forest);
    } while (!partners.empty());
    router_->end();
    move_paths(*router_, forest, first_route);
  }

  /// `partners` from the first on that cannot be taken over. The graph is then ready for it.
  std::span<const search::NodeId> left_to_search(const PairGroup& group,
                                                 std::span<const search::NodeId> partners,
                                                 RouteForest& forest) {
    if (!follower_) return partners;
    partners = partners.subspan(follower_->take_over(group, partners, forest));
    if (!partners.empty()) {
      for (const auto [link, cost] : follower_->pending_costs()) router_->catch_up(link, cost);
    }
    return partners;
  }

  void search_pair(WorldId origin, WorldId partner, RouteForest& forest) {
    const TradingWorld& trading_world = prepared_.trading_worlds[partner];
    __builtin_prefetch(&trading_world.bloc);  // The search hides this cache miss.
    const search::Path path = router_->find(node_of(partner));
    const bool is_route = trade_along(origin, trading_world, path, forest);
    if (keeps_pair_log(rules_))
      forest.pair_log.outcomes.push_back(PairOutcome::of(path.cost, is_route));
    if (follower_) follower_->searched(forest);
  }

  /// Makes a path a route and discounts its links, unless it is too long.
  bool trade_along(WorldId from, const TradingWorld& partner, const search::Path& path,
                   RouteForest& forest) {
    const search::Hop& end = router_->paths()[path.end];
    const TradingWorld& origin = prepared_.trading_worlds[from];
    const Parsecs parsecs{end.steps};
    assert(parsecs >= distance(origin.hex, partner.hex));
    const int btn = gravity_.btn(origin, partner, parsecs);
    if (btn < rules_.min_btn) return false;
    forest.routes.emplace_back() = {
        .origin = from,
        .partner = world_of(end.node),
        .payload = payloads_.number_of(btn, origin.draw + partner.draw, parsecs),
        .parsecs = parsecs,
        .cost = path.cost,
        .end = ForestHopId{path.end.value},
        .jumps = end.jumps};
    router_->discount(
        path, [&](Cost cost, int length) { return discounted(cost, Parsecs{length}, rules_); },
        [&, &pair_log = forest.pair_log](search::LinkId link) {
          if (keeps_pair_log(rules_)) pair_log.discounts.push_back({pair_log.next_pair(), link});
        });
    return true;
  }

  void replay_path(std::span<const WorldId> stops, RouteForest& forest) {
    std::vector<search::NodeId> nodes(stops.size());
    std::ranges::transform(stops, nodes.begin(), node_of);
    const auto path = router_->follow(nodes);
    if (!path || !trade_along(stops.front(), prepared_.trading_worlds[stops.back()], *path, forest))
      fail_as_unfit();
  }

  Rules rules_;
  Gravity gravity_;
  Payloads payloads_;
  PreparedGalaxy prepared_;
  std::unique_ptr<PairChanges> changes_;
  Pairs all_pairs_;
  PairQueue pairs_;
  std::int64_t link_count_;
  std::unique_ptr<search::Router> router_;
  std::unique_ptr<Follower> follower_;
  Ledger ledger_;
  bool searching_ = false;
  std::size_t most_routes_ = pairs_a_batch;
  std::size_t most_hops_ = 0;
  JobQueue bookkeeper_;  ///< Last, so that its thread ends before what it uses goes away.
};

Run::Run(const Galaxy& galaxy, const Rules& rules, const RunOptions& options)
    : state_(std::make_unique<State>(galaxy, rules, options, nullptr)) {}

Run::Run(std::unique_ptr<State> state) : state_(std::move(state)) {}

Run::~Run() = default;

std::optional<RouteBatch> Run::next_batch() {
  const SharedForest forest = state_->next_forest();
  if (!forest) return std::nullopt;
  return to_batch(*forest);
}

void Run::replay(const RouteBatch& batch) { state_->replay(batch); }
std::int64_t Run::reachable_pairs() const { return state_->pairs().all().reachable; }
Results Run::results() const { return state_->results(); }
search::Counters Run::counters() const { return state_->router().counters(); }

SharedForest RunInternals::next_forest(Run& run) { return run.state_->next_forest(); }

std::unique_ptr<Run> RunInternals::following(const BaseRun& base, const Galaxy& galaxy,
                                             const Rules& rules, const RunOptions& options) {
  return std::unique_ptr<Run>(new Run(std::make_unique<Run::State>(galaxy, rules, options, &base)));
}

Results RunInternals::results(const Run& run, const Ledger& ledger) {
  return run.state_->results(ledger);
}

void RunInternals::end_search(Run& run) { run.state_->end_search(); }

void RunInternals::reheat_from(Run& run, search::RouteHistory& earlier) {
  run.state_->router().preheater().reheat_from(earlier);
}

}  // namespace starlane::trade
