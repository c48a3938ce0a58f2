#include "trade/ledger.hpp"

#include <array>

#include "base/checked.hpp"

namespace starlane::trade {
namespace {

constexpr std::array traffic_fields{&Traffic::routes, &Traffic::credits, &Traffic::passengers,
                                    &Traffic::tons};

/// For sums that cannot exceed the run's total, which is checked.
void add_unchecked(Traffic& sum, const Traffic& more) {
  sum = {sum.routes + more.routes, sum.credits + more.credits, sum.passengers + more.passengers,
         sum.tons + more.tons};
}

/// A route that passes through a world uses two of its links, and one that ends there uses one.
Traffic passing_through(search::NodeId node, const Traffic& own,
                        const IdVector<search::NodeId, std::array<std::uint64_t, 4>>& on_links) {
  Traffic through;
  for (std::size_t i = 0; i < traffic_fields.size(); ++i) {
    through.*traffic_fields[i] =
        static_cast<std::int64_t>((on_links[node][i] - own.*traffic_fields[i]) / 2);
  }
  return through;
}

}  // namespace

void Ledger::book(const Route& route, std::span<const search::LinkId> links) {
  const Traffic traffic = route.traffic;
  totals_.traffic += traffic;
  totals_.jumps += route.jumps;
  totals_.cost = Cost{checked_add(totals_.cost.value, route.cost.value)};
  add_unchecked(own_[route.origin], traffic);
  add_unchecked(own_[route.partner], traffic);
  for (const search::LinkId link : links) add_unchecked(links_[link], traffic);
}

Results Ledger::results(const Traders& traders, const search::Graph& graph,
                        const Rules& rules) const {
  Results results{.totals = totals_};
  results.totals.worlds = std::ssize(traders);
  results.totals.links = std::ssize(links_);

  // Unsigned, as these sums may reach twice the total.
  IdVector<search::NodeId, std::array<std::uint64_t, 4>> on_links(traders.size());
  for (const search::LinkId id : links_.ids()) {
    const Traffic& traffic = links_[id];
    if (traffic.routes == 0) continue;
    const search::Link& link = graph.links()[id];
    const WorldId a = world_of(link.a);
    const WorldId b = world_of(link.b);
    results.links.push_back(
        {a, b, first_cost(traders[a], traders[b], rules.links), link.cost, traffic});
    for (std::size_t i = 0; i < traffic_fields.size(); ++i) {
      on_links[link.a][i] += traffic.*traffic_fields[i];
      on_links[link.b][i] += traffic.*traffic_fields[i];
    }
  }

  results.worlds.reserve(traders.size());
  for (const WorldId world : traders.ids()) {
    const Trader& trader = traders[world];
    results.worlds.push_back({trader.wtn, trader.importance, trader.closed, own_[world],
                              passing_through(node_of(world), own_[world], on_links)});
  }
  return results;
}

}  // namespace starlane::trade
