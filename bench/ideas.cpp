// Measures what some changes of design could gain at most, on real sectors:
//
//   ideas FOLDER LIST [RULE...]    such as: downloads sets/imperium.txt trade.min_btn=15
//
// It repeats a run's search with one router, and times each group: an origin's pairs at one BTN.

#include <fmt/core.h>

#include <algorithm>
#include <cstdint>
#include <exception>
#include <span>
#include <string>
#include <vector>

#include "base/stopwatch.hpp"
#include "search/pruning/triangles.hpp"
#include "search/routing/router.hpp"
#include "starlane/formats/load.hpp"
#include "starlane/settings/rules.hpp"
#include "trade/model/discounts.hpp"
#include "trade/model/gravity.hpp"
#include "trade/pairs/pairs.hpp"

namespace {

using namespace starlane;
using search::NodeId;
using trade::PairGroup;
using trade::world_of;

struct Found {
  NodeId partner;
  Cost cost;
  bool is_route = false;
};

struct GroupOutcome {
  double seconds = 0;
  std::vector<Found> pairs;
  std::vector<search::LinkId> discounted;
};

/// One run's search, a group at a time.
class Routing {
 public:
  Routing(const Galaxy& galaxy, const trade::Rules& rules)
      : rules_(rules),
        gravity_(rules),
        prepared_(trade::prepare_galaxy(galaxy, rules, {}, {}, 0)),
        pairs_(trade::find_pairs(paired_worlds(prepared_), rules, 0)),
        router_(thinned(prepared_.links.graph), prepared_.links.embedding,
                prepared_.links.components, {},
                {.final_costs = settled_costs(rules), .discount_divisor = rules.route_reuse}) {}

  std::span<const PairGroup> groups() const { return pairs_.groups; }
  const search::Graph& graph() const { return prepared_.links.graph; }
  const trade::TradingWorld& world(NodeId node) const {
    return prepared_.trading_worlds[world_of(node)];
  }

  bool trades(NodeId origin, NodeId partner, Parsecs travelled) const {
    return gravity_.btn(world(origin), world(partner), travelled) >= rules_.min_btn;
  }

  /// Searches only for the partners that `is_wanted` picks by their places.
  GroupOutcome route(const PairGroup& group, auto is_wanted) {
    GroupOutcome outcome;
    outcome.pairs.reserve(group.partners.size());
    const Stopwatch stopwatch;
    router_.begin(group.origin, group.partners);
    for (std::size_t place = 0; const NodeId partner : group.partners) {
      if (!is_wanted(place++)) continue;
      const search::Path path = router_.find(partner);
      const bool is_route = trades(group.origin, partner, Parsecs{router_.paths()[path.end].steps});
      outcome.pairs.push_back({partner, path.cost, is_route});
      if (!is_route) continue;
      router_.discount(
          path, [&](Cost cost, int length) { return discounted(cost, Parsecs{length}, rules_); },
          [&](search::LinkId link) { outcome.discounted.push_back(link); });
    }
    router_.end();
    router_.forget_paths();
    outcome.seconds = stopwatch.seconds();
    return outcome;
  }

  GroupOutcome route(const PairGroup& group) {
    return route(group, [](std::size_t /*place*/) { return true; });
  }

  std::vector<GroupOutcome> route_all() {
    std::vector<GroupOutcome> outcomes;
    for (const PairGroup& group : groups()) outcomes.push_back(route(group));
    return outcomes;
  }

 private:
  static search::Graph& thinned(search::Graph& graph) {
    drop_dead_triangle_sides(graph);
    return graph;
  }

  const trade::Rules& rules_;
  trade::Gravity gravity_;
  trade::PreparedGalaxy prepared_;
  trade::Pairs pairs_;
  search::Router router_;
};

double seconds_of(std::span<const GroupOutcome> outcomes) {
  double sum = 0;
  for (const GroupOutcome& outcome : outcomes) sum += outcome.seconds;
  return sum;
}

void print_share(const char* what, double part, double whole) {
  fmt::print("| {} | {:.0f} % |\n", what, 100 * part / whole);
}

/// Floods from `seeds` as far as `radius`.
void flood_from(search::Flood& flood, const search::Graph& graph, std::span<const NodeId> seeds,
                Cost radius) {
  flood.start(seeds.front());
  for (const NodeId seed : seeds) flood.offer(graph.code().pack(Cost{0}, seed, seed));
  while (flood.grow(radius)) continue;
}

/// A second thread would search each group while the first has the one before. Its result stands if
/// the clearances from that one's discounts prove it, as in a what-if. One unproven pair has the
/// first thread flood again, at least as far as that partner.
void search_ahead(const Galaxy& galaxy, const trade::Rules& rules,
                  std::span<const GroupOutcome> outcomes) {
  Routing routing(galaxy, rules);
  const search::Graph& graph = routing.graph();
  search::Flood clearance(graph, search::Flood::Arcs::all, graph.least_floor() * 4);
  double proven_seconds = 0;
  double pairs = 0;
  double proven_pairs = 0;
  std::vector<NodeId> changed;
  for (const GroupOutcome* outcome = outcomes.data(); const PairGroup& group : routing.groups()) {
    std::int64_t proven = std::ssize(outcome->pairs);
    if (!changed.empty()) {
      flood_from(clearance, graph, changed,
                 std::ranges::max(outcome->pairs, {}, &Found::cost).cost);
      proven = std::ranges::count_if(outcome->pairs, [&](const Found& pair) {
        return clearance.cost(group.origin) + clearance.cost(pair.partner) >= pair.cost;
      });
    }
    pairs += static_cast<double>(outcome->pairs.size());
    proven_pairs += static_cast<double>(proven);
    proven_seconds += proven == std::ssize(outcome->pairs) ? outcome->seconds : 0;
    changed.clear();
    for (const search::LinkId link : routing.route(group).discounted)
      changed.insert(changed.end(), {graph.links()[link].a, graph.links()[link].b});
    ++outcome;
  }
  print_share("Searching one group ahead: pairs proven", proven_pairs, pairs);
  print_share("The same: time in groups that are proven whole", proven_seconds,
              seconds_of(outcomes));
}

/// Contraction and hub labels need lanes that change seldom beside the searches that use them.
void contract_lanes(const Galaxy& galaxy, const trade::Rules& rules,
                    std::span<const GroupOutcome> outcomes) {
  Routing routing(galaxy, rules);
  const std::span groups = routing.groups();
  const auto first_late = std::ranges::find(groups, groups.back().btn, &PairGroup::btn);
  for (const PairGroup& group : std::span(groups.begin(), first_late)) routing.route(group);
  const std::span late = outcomes.subspan(first_late - groups.begin());

  const search::Graph& graph = routing.graph();
  IdVector<NodeId, bool> changes(graph.node_count());
  double discounts = 0;
  for (const GroupOutcome& outcome : late) {
    discounts += static_cast<double>(outcome.discounted.size());
    for (const search::LinkId link : outcome.discounted)
      changes[graph.links()[link].a] = changes[graph.links()[link].b] = true;
  }
  // The worlds that a flood settles, from a sample of the late origins.
  constexpr std::size_t one_in = 16;
  search::Flood flood(graph, search::Flood::Arcs::through, graph.least_floor() * 4);
  double settled = 0;
  double unchanging = 0;
  double in_chains = 0;
  for (std::size_t at = 0; at < late.size(); at += one_in) {
    flood_from(flood, graph, {&first_late[static_cast<std::ptrdiff_t>(at)].origin, 1},
               std::ranges::max(late[at].pairs, {}, &Found::cost).cost);
    for (const NodeId node : flood.settled()) {
      ++settled;
      unchanging += changes[node] ? 0 : 1;
      in_chains += !changes[node] && graph.through_arcs(node).size() <= 2 ? 1 : 0;
    }
  }
  print_share("The last BTN: its time", seconds_of(late), seconds_of(outcomes));
  fmt::print("| The same: discounts for each search | {:.1f} |\n",
             discounts / static_cast<double>(late.size()));
  print_share("The same: settled worlds whose links change no more", unchanging, settled);
  print_share("The same: those with at most two ways on", in_chains, settled);
}

/// What an oracle would save that knew the pairs that are too long; and for how many of them even
/// the way of fewest parsecs is, which needs no costs.
void skip_too_long(const Galaxy& galaxy, const trade::Rules& rules,
                   std::span<const GroupOutcome> outcomes) {
  Routing routing(galaxy, rules);
  IdVector<search::LinkId, search::Link> by_length = routing.graph().links();
  for (search::Link& link : by_length) {
    link.floor = link.cost =
        Cost{distance(routing.world(link.a).hex, routing.world(link.b).hex).value};
  }
  const search::Graph lengths(routing.graph().node_count(), std::move(by_length));
  search::Flood shortest(lengths, search::Flood::Arcs::all, Cost{1});
  constexpr std::size_t one_in = 16;
  double seconds = 0;
  double too_long = 0;
  double by_any_way = 0;
  for (std::size_t at = 0; const PairGroup& group : routing.groups()) {
    const std::vector<Found>& pairs = outcomes[at].pairs;
    seconds +=
        routing.route(group, [&](std::size_t place) { return pairs[place].is_route; }).seconds;
    if (at++ % one_in != 0) continue;
    shortest.start(group.origin);
    for (const Found& pair : pairs) {
      if (pair.is_route) continue;
      while (shortest.grow(shortest.cost(pair.partner))) continue;
      const Parsecs least{static_cast<std::int32_t>(shortest.cost(pair.partner).value)};
      ++too_long;
      by_any_way += routing.trades(group.origin, pair.partner, least) ? 0 : 1;
    }
  }
  const double whole = seconds_of(Routing(galaxy, rules).route_all());
  print_share("Pairs that are too long: time saved if they were known", whole - seconds, whole);
  print_share("The same: those that are too long by any way", by_any_way, too_long);
}

}  // namespace

int main(int count, char** words) try {
  if (count < 3) {
    fmt::print(stderr, "usage: ideas FOLDER LIST [RULE...]\n");
    return 2;
  }
  const Galaxy galaxy =
      formats::load({words[1]}, {.sectors = formats::read_sector_list(words[2])}).galaxy;
  std::string toml;
  for (const char* rule : std::span(words + 3, words + count)) (toml += rule) += '\n';
  const trade::Rules rules = settings::parse_rules(toml);

  const std::vector<GroupOutcome> outcomes = Routing(galaxy, rules).route_all();
  if (outcomes.empty()) return 0;
  fmt::print("| Of a search of {:.2f} s | Figure |\n|---|--:|\n", seconds_of(outcomes));
  search_ahead(galaxy, rules, outcomes);
  contract_lanes(galaxy, rules, outcomes);
  skip_too_long(galaxy, rules, outcomes);
} catch (const std::exception& error) {
  fmt::print(stderr, "{}\n", error.what());
  return 2;
}
