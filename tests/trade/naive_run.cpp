#include "trade/naive_run.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <string>
#include <tuple>
#include <utility>

#include "trade/link_graph.hpp"
#include "trade/model/gravity.hpp"

namespace starlane::trade::testing {
namespace {

class NaiveRun {
 public:
  NaiveRun(const Galaxy& galaxy, const Rules& rules, const Barriers& barriers)
      : galaxy_(galaxy),
        rules_(rules),
        barriers_(barriers),
        gravity_(rules),
        trading_worlds_(assess_worlds(galaxy, rules, {})),
        links_at_(trading_worlds_.size()) {
    for (const TradingWorld& trader : trading_worlds_) {
      run_.results.worlds.push_back({trader.wtn, trader.importance, trader.closed});
    }
    for (const WorldId a : trading_worlds_.ids()) {
      for (WorldId b{a.value + 1}; b.value < trading_worlds_.size(); ++b.value) {
        if (!trading_worlds_[a].closed && !trading_worlds_[b].closed) compare(a, b);
      }
    }
  }

  WholeRun run() {
    for (const auto& [rank, origin, apart, partner] : pairs_) route(origin, partner);
    Totals& totals = run_.results.totals;
    totals.worlds = std::ssize(trading_worlds_);
    totals.links = std::ssize(links_);
    totals.pairs = std::ssize(pairs_);
    std::ranges::copy_if(links_, std::back_inserter(run_.results.links),
                         [](const LinkTrade& link) { return link.traffic.routes > 0; });
    return run_;
  }

 private:
  Parsecs between(WorldId a, WorldId b) const {
    return distance(trading_worlds_[a].hex, trading_worlds_[b].hex);
  }

  bool is_of_side(WorldId world, const std::string& side) const {
    std::string code = galaxy_.worlds()[world].allegiance;
    if (code.empty()) code = "--";
    const auto& families = rules_.allies.families;
    return code == side ||
           (families.contains(side) && std::ranges::count(families.at(side), code) > 0);
  }

  bool is_embargoed(WorldId a, WorldId b) const {
    return std::ranges::any_of(barriers_.embargoes, [&](const auto& sides) {
      const auto is_only_of = [&](WorldId world, const std::string& side,
                                  const std::string& rival) {
        return is_of_side(world, side) &&
               (side == rival || galaxy_.worlds()[world].allegiance != rival);
      };
      const auto& [one, other] = sides;
      return (is_only_of(a, one, other) && is_only_of(b, other, one)) ||
             (is_only_of(b, one, other) && is_only_of(a, other, one));
    });
  }

  bool is_cut(WorldId a, WorldId b) const {
    return std::ranges::any_of(barriers_.cuts, [&](const auto& cut) {
      return cut == std::pair(a, b) || cut == std::pair(b, a);
    });
  }

  void compare(WorldId a, WorldId b) {
    if (is_embargoed(a, b)) return;
    const Parsecs apart = between(a, b);
    if (apart <= rules_.max_jump && !is_cut(a, b)) {
      const Cost cost = first_cost(trading_worlds_[a], trading_worlds_[b], rules_.links);
      links_at_[a][b] = links_at_[b][a] = links_.size();
      links_.push_back({a, b, cost, cost});
    }
    if (trading_worlds_[b].wtn > trading_worlds_[a].wtn) std::swap(a, b);
    const int btn = gravity_.btn(trading_worlds_[a], trading_worlds_[b], apart);
    if (apart <= gravity_.reach(trading_worlds_[a].wtn) && btn >= rules_.min_btn) {
      pairs_.emplace(-btn, a, apart, b);
    }
  }

  IdVector<WorldId, Cost> dijkstra(WorldId origin, WorldId partner) const {
    IdVector<WorldId, Cost> costs(trading_worlds_.size(), search::infinite_cost);
    std::set<std::pair<Cost, WorldId>> queue{{costs[origin] = Cost{0}, origin}};
    while (!queue.empty() && queue.begin()->second != partner) {
      const auto [cost, world] = queue.extract(queue.begin()).value();
      for (const auto& [next, link] : links_at_[world]) {
        if (cost + links_[link].cost >= costs[next]) continue;
        queue.erase({costs[next], next});
        queue.emplace(costs[next] = cost + links_[link].cost, next);
      }
    }
    return costs;
  }

  void route(WorldId origin, WorldId partner) {
    Totals& totals = run_.results.totals;
    const auto costs = dijkstra(origin, partner);
    if (costs[partner] == search::infinite_cost) {
      ++totals.unreachable;
      return;
    }
    std::vector<WorldId> path{partner};
    Parsecs travelled;
    while (path.front() != origin) {
      const WorldId here = path.front();
      const auto step = std::ranges::find_if(links_at_[here], [&](const auto& entry) {
        return costs[entry.first] + links_[entry.second].cost == costs[here];
      });
      travelled += between(here, step->first);
      path.insert(path.begin(), step->first);
    }
    const int btn = gravity_.btn(trading_worlds_[origin], trading_worlds_[partner], travelled);
    if (btn < rules_.min_btn) {
      ++totals.too_long;
      return;
    }
    run_.routes.push_back({btn, costs[partner], path});
    totals.cost += costs[partner];
    book(path, gravity_.traffic(btn, trading_worlds_[origin].draw + trading_worlds_[partner].draw,
                                travelled));
  }

  void book(const std::vector<WorldId>& path, const Traffic& traffic) {
    Results& results = run_.results;
    results.totals.traffic += traffic;
    results.worlds[path.front()].own += traffic;
    for (std::size_t i = 1; i < path.size(); ++i) {
      ++results.totals.jumps;
      WorldTrade& world = results.worlds[path[i]];
      (i + 1 == path.size() ? world.own : world.through) += traffic;
      LinkTrade& link = links_[links_at_[path[i - 1]].at(path[i])];
      link.traffic += traffic;
      const std::int64_t floor = std::int64_t{1000} * between(link.a, link.b).value;
      const std::int64_t excess = link.cost.value - floor;
      if (10 * excess > floor)
        link.cost.value -= (excess + rules_.route_reuse - 1) / rules_.route_reuse;
    }
  }

  const Galaxy& galaxy_;
  const Rules& rules_;
  const Barriers& barriers_;
  Gravity gravity_;
  TradingWorlds trading_worlds_;
  std::vector<LinkTrade> links_;
  IdVector<WorldId, std::map<WorldId, std::size_t>> links_at_;
  std::set<std::tuple<int, WorldId, Parsecs, WorldId>> pairs_;
  WholeRun run_;
};

}  // namespace

WholeRun naive_run(const Galaxy& galaxy, const Rules& rules, const Barriers& barriers) {
  return NaiveRun(galaxy, rules, barriers).run();
}

WholeRun finish(Run& run) {
  WholeRun whole;
  while (const auto batch = run.next_batch()) {
    for (const Route& route : batch->routes) {
      const auto path = batch->path(route);
      whole.routes.push_back({route.btn, route.cost, {path.begin(), path.end()}});
    }
  }
  whole.results = run.results();
  return whole;
}

WholeRun real_run(const Galaxy& galaxy, const Rules& rules, const RunOptions& options) {
  Run run(galaxy, rules, options);
  return finish(run);
}

}  // namespace starlane::trade::testing
