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

/// The traffic on all of a world's links. Unsigned, as it may reach twice the run's total.
using LinkSums = std::array<std::uint64_t, traffic_fields.size()>;

/// A route that passes through a world uses two of its links, and one that ends there uses one.
Traffic passing_through(const LinkSums& on_links, const Traffic& own) {
  Traffic through;
  for (std::size_t i = 0; i < traffic_fields.size(); ++i) {
    const auto field = traffic_fields[i];
    through.*field = static_cast<std::int64_t>((on_links[i] - own.*field) / 2);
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
  for (const search::LinkId link : links) {
    if (!accounts_[link].valid()) [[unlikely]] {
      accounts_[link] = AccountId{carried_.size()};
      carried_.emplace_back();
    }
    add_unchecked(carried_[accounts_[link]], traffic);
  }
}

Results Ledger::results(const Traders& traders, const search::Graph& graph,
                        const Rules& rules) const {
  Results results{.totals = totals_};
  results.totals.worlds = std::ssize(traders);
  results.totals.links = std::ssize(accounts_);

  IdVector<WorldId, LinkSums> on_links(traders.size());
  for (const search::LinkId id : accounts_.ids()) {
    if (!accounts_[id].valid()) continue;
    const Traffic& traffic = carried_[accounts_[id]];
    const search::Link& link = graph.links()[id];
    const WorldId a = world_of(link.a);
    const WorldId b = world_of(link.b);
    results.links.push_back(
        {a, b, first_cost(traders[a], traders[b], rules.links), link.cost, traffic});
    for (std::size_t i = 0; i < traffic_fields.size(); ++i) {
      on_links[a][i] += traffic.*traffic_fields[i];
      on_links[b][i] += traffic.*traffic_fields[i];
    }
  }

  results.worlds.reserve(traders.size());
  for (const WorldId world : traders.ids()) {
    const Trader& trader = traders[world];
    results.worlds.push_back({trader.wtn, trader.importance, trader.closed, own_[world],
                              passing_through(on_links[world], own_[world])});
  }
  return results;
}

}  // namespace starlane::trade
