#include "comms/design/growing.hpp"

#include <algorithm>
#include <cassert>
#include <compare>
#include <cstdint>
#include <vector>

#include "comms/design/path_finder.hpp"

namespace starlane::comms {
namespace {

/// Two nodes whose jumps the promise limits.
struct Demand {
  Jumps least = 0;
  SourceId source;
  NodeId node;
  friend auto operator<=>(const Demand&, const Demand&) = default;
};

/// Nearest first, so that far pairs find most of their way built.
std::vector<Demand> demands_of(const PolityGraph& polity, Role role) {
  std::vector<Demand> demands;
  for (const NodeId node : polity.nodes.ids()) {
    if (polity.nodes[node].role != role) continue;
    for (const SourceId source : polity.sources.ids()) {
      const Jumps least = polity.least[source][node];
      if (least == unreached || !polity.is_promised(source, node)) continue;
      const bool is_mirrored = role == Role::hub && node < polity.sources[source];
      if (least > 0 && !is_mirrored) demands.push_back({least, source, node});
    }
  }
  std::ranges::sort(demands);
  return demands;
}

/// The pair of hubs that exceeds `stretch` by the most jumps; null if all together keep to it.
const Demand* worst_of(const std::vector<Demand>& pairs, const Draft& draft, Stretch stretch) {
  const Demand* worst = nullptr;
  std::int64_t most_excess = 0;
  std::int64_t all_excess = 0;
  for (const Demand& pair : pairs) {
    const std::int64_t excess = (std::int64_t{draft.jumps(pair.source, pair.node)} * Stretch::one) -
                                (std::int64_t{pair.least} * stretch.thousandths);
    all_excess += excess;
    if (excess <= most_excess) continue;
    most_excess = excess;
    worst = &pair;
  }
  return all_excess > 0 ? worst : nullptr;
}

}  // namespace

void grow(const PolityGraph& polity, const Rules& rules, Draft& draft,
          const Cancellation& cancellation) {
  const Promise& promise = rules.promise;
  PathFinder finder(polity, draft, rules.costs);
  const auto meet = [&](const Demand& demand, std::int64_t most_jumps) {
    const Jumps jumps = draft.jumps(demand.source, demand.node);
    if (jumps != unreached && jumps <= most_jumps) return;
    cancellation.check();
    draft.add(finder.missing_links(demand.source, demand.node, most_jumps));
    assert(draft.jumps(demand.source, demand.node) <= most_jumps);
  };
  const std::vector<Demand> pairs = demands_of(polity, Role::hub);
  for (const Demand& pair : pairs) meet(pair, promise.allowance(pair.least));
  for (const Demand& spur : demands_of(polity, Role::key_world))
    meet(spur, promise.allowance(spur.least));

  // Thinning knows what each link is worth and growing does not, so a network that overshoots by a
  // quarter ends up with fewer links. One jump at a time takes the cheapest short cuts.
  const Stretch aim{Stretch::one + ((promise.stretch.thousandths - Stretch::one) * 3 / 4)};
  while (const Demand* worst = worst_of(pairs, draft, aim))
    meet(*worst, draft.jumps(worst->source, worst->node) - 1);
}

}  // namespace starlane::comms
