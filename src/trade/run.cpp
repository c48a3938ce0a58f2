#include "starlane/trade/run.hpp"

#include <algorithm>

#include "search/router.hpp"
#include "starlane/base/error.hpp"
#include "trade/discounts.hpp"
#include "trade/ledger.hpp"
#include "trade/pairs.hpp"
#include "trade/run_internals.hpp"

namespace starlane::trade {
namespace {

constexpr std::int64_t pairs_a_batch = 8192;

void expect_fit(bool holds) {
  if (!holds) throw Error("the stored routes do not fit this galaxy and these rules");
}

void append(RouteBatch& batch, Route route, const search::Path& path) {
  route.first_stop = static_cast<std::uint32_t>(batch.stops.size());
  batch.routes.push_back(route);
  const auto stops = path.nodes | std::views::reverse | std::views::transform(world_of);
  batch.stops.resize(batch.stops.size() + stops.size());
  std::ranges::copy(stops, batch.stops.begin() + route.first_stop);
}

}  // namespace

class Run::State {
 public:
  State(const Galaxy& galaxy, Rules rules, const RunOptions& options)
      : rules_(std::move(rules)),
        gravity_(rules_),
        traders_(assess_worlds(galaxy, rules_, options.closed)),
        network_(build_network(traders_, rules_, options.threads)),
        pairs_(
            find_pairs(traders_, gravity_, rules_.min_btn, network_.components, options.threads)),
        next_(pairs_),
        discounts_(network_, rules_),
        router_(network_.graph, network_.layout, network_.components, options.search,
                busiest_origins(pairs_)),
        ledger_(traders_.size(), network_.graph.links().size()) {}

  std::optional<RouteBatch> next_batch() {
    if (next_.done() == pairs_.reachable) return std::nullopt;
    RouteBatch batch{.pairs_done = std::min(next_.done() + pairs_a_batch, pairs_.reachable)};
    batch.routes.reserve(batch.pairs_done - next_.done());
    batch.stops.reserve(most_stops_);
    for (; next_.done() < batch.pairs_done; next_.advance()) {
      if (next_.starts_group() || !searching_) router_.begin(next_.origin(), next_.partners());
      searching_ = true;
      const search::Path path = router_.find(next_.partner());
      if (const auto route = trade_along(path)) append(batch, *route, path);
    }
    most_stops_ = std::max(most_stops_, batch.stops.capacity());
    return batch;
  }

  void replay(const RouteBatch& batch) {
    expect_fit(!searching_ && batch.pairs_done <= pairs_.reachable);
    for (const Route& route : batch.routes) {
      const auto stops = batch.path(route);
      // The pairs between two routes were too long, and changed nothing.
      for (bool found = false; !found; next_.advance()) {
        expect_fit(next_.done() < pairs_.reachable);
        found =
            world_of(next_.origin()) == stops.front() && world_of(next_.partner()) == stops.back();
      }
      replay_path(stops);
    }
    while (next_.done() < batch.pairs_done) next_.advance();
  }

  Results results() const {
    Results results = ledger_.results(traders_, network_.graph, rules_);
    results.totals.pairs = pairs_.reachable + pairs_.unreachable;
    results.totals.unreachable = pairs_.unreachable;
    results.totals.too_long = next_.done() - results.totals.traffic.routes;
    return results;
  }

  search::Router& router() { return router_; }
  const Pairs& pairs() const { return pairs_; }

 private:
  /// Books the trade and discounts the links, unless the path is too long.
  std::optional<Route> trade_along(const search::Path& path) {
    Route route{.origin = world_of(path.nodes.back()),
                .partner = world_of(path.nodes.front()),
                .parsecs = Parsecs{path.steps},
                .cost = path.cost,
                .jumps = static_cast<std::uint32_t>(path.links.size())};
    const Trader& origin = traders_[route.origin];
    const Trader& partner = traders_[route.partner];
    route.btn = gravity_.btn(origin, partner, route.parsecs);
    if (route.btn < rules_.min_btn) return std::nullopt;
    route.traffic = gravity_.traffic(origin, partner, route.btn, route.parsecs);
    ledger_.book(route, path.links);
    discounts_.use(path.links, [&](search::LinkId link, Cost cost) { router_.lower(link, cost); });
    return route;
  }

  void replay_path(std::span<const WorldId> stops) {
    std::vector<search::NodeId> nodes{node_of(stops.back())};
    std::vector<search::LinkId> links;
    Cost cost;
    Parsecs length;
    for (const WorldId stop : stops | std::views::reverse | std::views::drop(1)) {
      const search::Arc* arc = network_.graph.find_arc(nodes.back(), node_of(stop));
      expect_fit(arc != nullptr);
      length += distance(traders_[world_of(nodes.back())].hex, traders_[stop].hex);
      nodes.push_back(arc->head);
      links.push_back(arc->link);
      cost += arc->cost();
    }
    expect_fit(trade_along({nodes, links, cost, length.value}).has_value());
  }

  Rules rules_;
  Gravity gravity_;
  Traders traders_;
  Network network_;
  Pairs pairs_;
  PairCursor next_;
  Discounts discounts_;
  search::Router router_;
  Ledger ledger_;
  bool searching_ = false;
  std::size_t most_stops_ = 0;
};

Run::Run(const Galaxy& galaxy, const Rules& rules, const RunOptions& options)
    : state_(std::make_unique<State>(galaxy, rules, options)) {}

Run::~Run() = default;

std::optional<RouteBatch> Run::next_batch() { return state_->next_batch(); }
void Run::replay(const RouteBatch& batch) { state_->replay(batch); }
std::int64_t Run::reachable_pairs() const { return state_->pairs().reachable; }
Results Run::results() const { return state_->results(); }
search::Counters Run::counters() const { return state_->router().counters(); }

void RunInternals::reheat_from(Run& run, search::History& earlier) {
  run.state_->router().reheat_from(earlier);
}

}  // namespace starlane::trade
