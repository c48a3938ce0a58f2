#include "comms/design/thinning.hpp"

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <queue>
#include <utility>
#include <vector>

#include "comms/design/rating.hpp"

namespace starlane::comms {
namespace {

/// Links in a row through relays that have no others. They are of use only together.
struct Chain {
  std::vector<Ends> links;
  Cost cost;  ///< Of building it.
};

/// Takes out chains, first those that lose the hubs the fewest jumps for what they cost.
class Thinner {
 public:
  Thinner(const PolityGraph& polity, const Rules& rules, std::span<const Ends> fixed, Draft& draft)
      : polity_(polity), rules_(rules), fixed_(fixed), draft_(draft) {
    const Rating rating = rate(polity, draft);
    spare_jumps_ = 2 * (rules.promise.stretch.of(rating.least_jumps) - rating.jumps);
    assert(rating.joined_pairs == rating.pairs && spare_jumps_ >= 0);
  }

  void run(const Cancellation& cancellation) {
    for (const Ends& link : draft_.links()) {
      if (is_fixed(link)) continue;
      cancellation.check();
      if (const Chain chain = chain_through(link); std::ranges::min(chain.links) == link)
        nominate(chain);
    }
    while (!candidates_.empty()) {
      const Ends link = candidates_.top().second;
      candidates_.pop();
      cancellation.check();
      if (draft_.has(link.first, link.second)) consider(link);
    }
  }

 private:
  /// A link of a chain, after what that lost for each unit of its cost when it was last tried.
  using Candidate = std::pair<double, Ends>;

  /// Most chains stay, and those cost most to try. So their first rank comes from a sample.
  void nominate(const Chain& chain) {
    constexpr std::size_t sources_in_a_sample = 24;
    const std::size_t step = 1 + (polity_.sources.size() / sources_in_a_sample);
    std::int64_t loss = 0;
    if (draft_.sample_removal(chain.links, step, judge(loss)))
      candidates_.emplace(rank(loss * static_cast<std::int64_t>(step), chain), chain.links.front());
  }

  void consider(const Ends& link) {
    const Chain chain = chain_through(link);
    std::int64_t loss = 0;
    if (!draft_.try_to_remove(chain.links, judge(loss))) return;
    if (candidates_.empty() || rank(loss, chain) <= candidates_.top().first) {
      spare_jumps_ -= loss;
    } else {
      draft_.put_back(chain.links);
      candidates_.emplace(rank(loss, chain), link);
    }
  }

  static double rank(std::int64_t loss, const Chain& chain) {
    return static_cast<double>(loss) / static_cast<double>(chain.cost.value);
  }

  /// Adds up in `loss` the jumps that hubs lose, and objects if the promise is broken. A removal
  /// only ever adds jumps, so a chain that it objects to can never go.
  Draft::Judge judge(std::int64_t& loss) const {
    return [this, &loss](std::span<const Draft::Former> raised) {
      for (const auto& [source, node, before] : raised) {
        if (!polity_.is_promised(source, node)) continue;
        const Jumps after = draft_.jumps(source, node);
        assert(after > before);
        if (after == unreached || after > rules_.promise.allowance(polity_.least[source][node]))
          return false;
        if (polity_.nodes[node].role == Role::hub) loss += after - before;
      }
      return loss <= spare_jumps_;
    };
  }

  Chain chain_through(const Ends& link) const {
    Chain chain{{link}, rules_.costs.new_link};
    extend(chain, link.first, link.second);
    extend(chain, link.second, link.first);
    return chain;
  }

  void extend(Chain& chain, NodeId from, NodeId node) const {
    while (polity_.nodes[node].role == Role::relay && draft_.neighbours(node).size() == 2) {
      const std::span<const NodeId> both = draft_.neighbours(node);
      const NodeId next = both[0] == from ? both[1] : both[0];
      const Ends link = ends_of(node, next);
      // An earlier removal may have left a ring of relays.
      if (is_fixed(link) || std::ranges::find(chain.links, link) != chain.links.end()) return;
      chain.links.push_back(link);
      chain.cost += rules_.costs.new_link + polity_.nodes[node].station_cost;
      from = std::exchange(node, next);
    }
  }

  bool is_fixed(const Ends& link) const { return std::ranges::binary_search(fixed_, link); }

  const PolityGraph& polity_;
  const Rules& rules_;
  std::span<const Ends> fixed_;
  Draft& draft_;
  /// What all pairs of hubs together may still lose. Like a loss, it counts both directions.
  std::int64_t spare_jumps_ = 0;
  std::priority_queue<Candidate, std::vector<Candidate>, std::greater<>> candidates_;
};

}  // namespace

void thin(const PolityGraph& polity, const Rules& rules, std::span<const Ends> fixed, Draft& draft,
          const Cancellation& cancellation) {
  Thinner(polity, rules, fixed, draft).run(cancellation);
}

}  // namespace starlane::comms
