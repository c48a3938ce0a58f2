#include "starlane/trade/run.hpp"

#include <algorithm>

#include "search/router.hpp"
#include "starlane/base/error.hpp"
#include "trade/ledger.hpp"
#include "trade/pairs.hpp"

namespace starlane::trade {
namespace {

constexpr std::int64_t pairs_a_batch = 8192;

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
        router_(network_.graph, network_.layout, network_.components, options.search,
                busiest_origins(pairs_)),
        ledger_(traders_.size(), network_.graph.links().size()) {}

  std::optional<RouteBatch> next_batch() {
    if (pairs_done_ == pairs_.reachable) return std::nullopt;
    RouteBatch batch;
    batch.pairs_done = std::min(pairs_done_ + pairs_a_batch, pairs_.reachable);
    batch.routes.reserve(batch.pairs_done - pairs_done_);
    while (pairs_done_ < batch.pairs_done) {
      const PairGroup& group = pairs_.groups[group_];
      if (partner_ == 0 || !begun_) {
        router_.begin(group.origin, std::span(group.partners).subspan(partner_));
        begun_ = true;
      }
      const search::Path& path = router_.find(group.partners[partner_]);
      if (auto route = trade_along(path)) {
        route->first_stop = static_cast<std::uint32_t>(batch.stops.size());
        batch.routes.push_back(*route);
        batch.stops.resize(batch.stops.size() + path.nodes.size());
        std::ranges::transform(path.nodes, batch.stops.rbegin(), world_of);
      }
      step();
    }
    return batch;
  }

  void replay(const RouteBatch& batch) {
    const auto expect = [](bool holds) {
      if (!holds) throw Error("the stored routes do not fit this galaxy and these rules");
    };
    expect(!begun_ && batch.pairs_done <= pairs_.reachable);
    search::Path path;
    for (const Route& route : batch.routes) {
      const auto stops = batch.path(route);
      for (;; step()) {
        expect(pairs_done_ < batch.pairs_done);
        const PairGroup& group = pairs_.groups[group_];
        if (group.origin == node_of(stops.front()) &&
            group.partners[partner_] == node_of(stops.back()))
          break;
      }
      path.nodes.assign(1, node_of(stops.back()));
      path.links.clear();
      path.cost = {};
      for (std::size_t i = stops.size() - 1; i-- > 0;) {
        const search::Arc* arc = network_.graph.find_arc(path.nodes.back(), node_of(stops[i]));
        expect(arc != nullptr);
        path.nodes.push_back(arc->head);
        path.links.push_back(arc->link);
        path.cost += arc->cost();
      }
      expect(trade_along(path).has_value());
      step();
    }
    while (pairs_done_ < batch.pairs_done) step();
  }

  Results results() const {
    Results results = ledger_.results(traders_, network_.graph, rules_);
    results.totals.pairs = pairs_.reachable + pairs_.unreachable;
    results.totals.unreachable = pairs_.unreachable;
    results.totals.too_long = pairs_done_ - results.totals.traffic.routes;
    return results;
  }

  search::Router& router() { return router_; }
  const Pairs& pairs() const { return pairs_; }

 private:
  void step() {
    ++pairs_done_;
    if (++partner_ < pairs_.groups[group_].partners.size()) return;
    ++group_;
    partner_ = 0;
  }

  /// Books the trade and discounts the links, unless the path is too long.
  std::optional<Route> trade_along(const search::Path& path) {
    const auto& links = network_.graph.links();
    Cost floor{0};
    for (const search::LinkId link : path.links) floor += links[link].floor;
    Route route{.origin = world_of(path.nodes.back()),
                .partner = world_of(path.nodes.front()),
                .parsecs = Parsecs{static_cast<int>(floor.value / rules_.links.parsec_floor.value)},
                .cost = path.cost,
                .jumps = static_cast<std::uint32_t>(path.links.size())};
    const Trader& origin = traders_[route.origin];
    const Trader& partner = traders_[route.partner];
    route.btn = gravity_.btn(origin, partner, route.parsecs);
    if (route.btn < rules_.min_btn) return std::nullopt;
    route.traffic = gravity_.traffic(origin, partner, route.btn, route.parsecs);
    ledger_.book(route, path.links);
    for (const search::LinkId link : path.links | std::views::reverse) {
      const Cost cost = discounted(links[link], rules_);
      if (cost < links[link].cost) router_.lower(link, cost);
    }
    return route;
  }

  Rules rules_;
  Gravity gravity_;
  Traders traders_;
  Network network_;
  Pairs pairs_;
  search::Router router_;
  Ledger ledger_;
  std::size_t group_ = 0;
  std::size_t partner_ = 0;
  std::int64_t pairs_done_ = 0;
  bool begun_ = false;
};

Run::Run(const Galaxy& galaxy, const Rules& rules, const RunOptions& options)
    : state_(std::make_unique<State>(galaxy, rules, options)) {}

Run::~Run() = default;

std::optional<RouteBatch> Run::next_batch() { return state_->next_batch(); }
void Run::replay(const RouteBatch& batch) { state_->replay(batch); }
void Run::reheat_from(search::History& earlier) { state_->router().reheat_from(earlier); }
std::int64_t Run::reachable_pairs() const { return state_->pairs().reachable; }
Results Run::results() const { return state_->results(); }
search::Counters Run::counters() const { return state_->router().counters(); }

}  // namespace starlane::trade
