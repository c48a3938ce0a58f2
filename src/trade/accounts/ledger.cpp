#include "trade/accounts/ledger.hpp"

#include <algorithm>
#include <array>
#include <cassert>
#include <span>

#include "base/checked.hpp"
#include "trade/link_graph.hpp"
#include "trade/model/discounts.hpp"

namespace starlane::trade {
namespace {

constexpr std::array traffic_fields{&Traffic::routes, &Traffic::credits, &Traffic::passengers,
                                    &Traffic::tons};

/// For sums that cannot exceed the run's total, which is checked.
void add_unchecked(Traffic& sum, const Traffic& more) {
  sum = {sum.routes + more.routes, sum.credits + more.credits, sum.passengers + more.passengers,
         sum.tons + more.tons};
}

Traffic without(const Traffic& whole, const Traffic& part) {
  return {whole.routes - part.routes, whole.credits - part.credits,
          whole.passengers - part.passengers, whole.tons - part.tons};
}

/// The traffic on all of a world's links. Unsigned, as it may reach twice the run's total.
using LinkSums = std::array<std::uint64_t, traffic_fields.size()>;

/// A route that passes through a world uses two of its links, and one that ends there uses one.
Traffic passing_through(const LinkSums& on_links, const Traffic& own) {
  Traffic through;
  for (std::size_t i = 0; i < traffic_fields.size(); ++i) {
    const auto field = traffic_fields[i];
    assert((on_links[i] - own.*field) % 2 == 0);
    through.*field = static_cast<std::int64_t>((on_links[i] - own.*field) / 2);
  }
  return through;
}

}  // namespace

void Ledger::count(const RouteForest& forest) {
  IdVector<PayloadId, std::int64_t> uses(forest.payloads.size());
  Totals totals = totals_;  // A copy can stay in registers.
  for (const ForestRoute& route : forest.routes) {
    ++uses[route.payload];
    totals.jumps += route.jumps;
    totals.cost = Cost{checked_add(totals.cost.value, route.cost.value)};
  }
  totals_ = totals;
  for (const PayloadId payload : uses.ids()) {
    Traffic traffic = forest.payloads[payload].traffic;
    for (const auto field : traffic_fields) {
      traffic.*field = checked_multiply(traffic.*field, uses[payload]);
    }
    totals_.traffic += traffic;
  }
}

void Ledger::book(const RouteForest& forest) {
  ForestHopId first{0};
  for (std::span routes(forest.routes); !routes.empty();) {
    const auto others = std::ranges::find_if(
        routes, [&](const ForestRoute& route) { return route.origin != routes.front().origin; });
    const auto tree = routes.first(others - routes.begin());
    const ForestHopId last = std::ranges::max(tree, {}, &ForestRoute::end).end;
    book_tree(forest, tree, first, last);
    first = ForestHopId{last.value + 1};
    routes = routes.subspan(tree.size());
  }
}

/// Books one origin's routes, whose hops lie from `first` to `last`. So few sums stay in the cache.
void Ledger::book_tree(const RouteForest& forest, std::span<const ForestRoute> routes,
                       ForestHopId first, ForestHopId last) {
  const std::size_t count = last.value + 1 - first.value;
  arriving_.assign(count, {});
  used_.resize(count);
  const auto arriving = [&](ForestHopId id) -> Traffic& {
    assert(first <= id && id <= last);
    return arriving_[id.value - first.value];
  };

  Traffic leaving;
  for (const ForestRoute& route : routes) {
    const Traffic traffic = forest.payloads[route.payload].traffic;
    add_unchecked(leaving, traffic);
    add_unchecked(own_[route.partner], traffic);
    add_unchecked(arriving(route.end), traffic);
  }
  add_unchecked(own_[routes.front().origin], leaving);

  // The hops of pairs that were too long carry nothing. They are filtered out without a branch,
  // which would often be mispredicted.
  std::size_t used = 0;
  for (ForestHopId id = last; id > first; --id.value) {
    const ForestHopId before = forest.hops[id].before;
    if (!before.valid() || before < first) continue;
    assert(before < id);
    add_unchecked(arriving(before), arriving(id));
    used_[used] = id;
    used += arriving(id).routes != 0 ? 1 : 0;
  }
  for (const ForestHopId id : std::span(used_).first(used)) {
    const auto [world, before] = forest.hops[id];
    add_unchecked(links_.between(world, forest.hops[before].world), arriving(id));
  }
}

void Ledger::carry_over(const Results& earlier, Ledger lost, const Renumbering& numbers) {
  assert(earlier.worlds.size() == lost.own_.size() && numbers.own_count() == own_.size());
  totals_.traffic += without(earlier.totals.traffic, lost.totals_.traffic);
  totals_.jumps += earlier.totals.jumps - lost.totals_.jumps;
  totals_.cost =
      Cost{checked_add(totals_.cost.value, (earlier.totals.cost - lost.totals_.cost).value)};
  for (const WorldId world : own_.ids()) {
    const WorldId before = numbers.earlier(world);
    if (before.valid()) own_[world] += without(earlier.worlds[before].own, lost.own_[before]);
  }
  for (const LinkTrade& link : earlier.links) {
    const WorldId a = numbers.own(link.a);
    const WorldId b = numbers.own(link.b);
    const Traffic kept = without(link.traffic, lost.links_.between(link.a, link.b));
    if (kept.routes > 0 && a.valid() && b.valid()) links_.between(a, b) += kept;
  }
}

Results Ledger::results(const TradingWorlds& trading_worlds, const Rules& rules) const {
  Results results{.totals = totals_, .links = links_.sorted()};
  results.totals.worlds = std::ssize(trading_worlds);

  IdVector<WorldId, LinkSums> on_links(trading_worlds.size());
  for (auto& [a, b, first, cost, traffic] : results.links) {
    first = first_cost(trading_worlds[a], trading_worlds[b], rules.links);
    cost = after_routes(first, traffic.routes,
                        distance(trading_worlds[a].hex, trading_worlds[b].hex), rules);
    for (std::size_t i = 0; i < traffic_fields.size(); ++i) {
      on_links[a][i] += traffic.*traffic_fields[i];
      on_links[b][i] += traffic.*traffic_fields[i];
    }
  }

  results.worlds.reserve(trading_worlds.size());
  for (const WorldId world : trading_worlds.ids()) {
    const TradingWorld& trading_world = trading_worlds[world];
    results.worlds.push_back({trading_world.wtn, trading_world.importance, trading_world.closed,
                              own_[world], passing_through(on_links[world], own_[world])});
  }
  return results;
}

}  // namespace starlane::trade
