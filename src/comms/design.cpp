#include "comms/design.hpp"

#include <algorithm>
#include <cassert>
#include <map>
#include <mutex>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "base/parallel.hpp"
#include "comms/design/growing.hpp"
#include "comms/design/rating.hpp"
#include "comms/design/thinning.hpp"
#include "galaxy/remarks.hpp"

namespace starlane::comms {
namespace {

/// The routes that the metadata draws between the polity's worlds, ascending.
std::vector<Ends> charted_links(const Galaxy& galaxy, const PolityGraph& polity,
                                const Rules& rules) {
  const auto counts = [&](const ChartedRoute& route) {
    const auto is_its_type = [&](const std::string& type) { return same_code(type, route.type); };
    return std::ranges::none_of(rules.ignored_route_types, is_its_type);
  };
  std::vector<Ends> links;
  for (const Sector& sector : galaxy.sectors()) {
    for (const ChartedRoute& route : sector.routes) {
      const auto from = polity.node_at(route.from);
      const auto to = from ? polity.node_at(route.to) : std::nullopt;
      if (from && to && from != to && counts(route)) links.push_back(ends_of(*from, *to));
    }
  }
  std::ranges::sort(links);
  links.erase(std::ranges::unique(links).begin(), links.end());
  return links;
}

Draft draft_with(const PolityGraph& polity, std::span<const Ends> links) {
  Draft draft(polity.nodes.size(), polity.sources);
  draft.add(links);
  return draft;
}

std::vector<Member> members_of(const PolityGraph& polity, const Roles& roles, const Draft& draft) {
  const search::Components& components = polity.components;
  IdVector<search::ComponentId, int> key_worlds(components.members.size());
  for (const NodeId node : polity.nodes.ids())
    key_worlds[components.of[node]] += polity.nodes[node].role != Role::relay ? 1 : 0;
  // Of equals it is the first, and so a hub if any is.
  const auto sources = polity.sources.ids();
  const auto main = std::ranges::max_element(sources, {}, [&](SourceId source) {
    const search::ComponentId part = components.of[polity.sources[source]];
    return std::pair(key_worlds[part], components.members[part].size());
  });
  const auto standing_of = [&](NodeId node) {
    if (polity.nodes[node].closed) return Standing::closed;
    assert(main != sources.end());
    if (draft.jumps(*main, node) != unreached) return Standing::joined;
    const bool is_key = polity.nodes[node].role != Role::relay;
    return is_key && key_worlds[components.of[node]] == 1 ? Standing::alone : Standing::apart;
  };

  std::vector<Member> members;
  for (const NodeId node : polity.nodes.ids()) {
    const Role role = roles.of[node.value];
    if (role != Role::relay || !draft.neighbours(node).empty())
      members.push_back({polity.nodes[node].world, role, standing_of(node)});
  }
  return members;
}

/// What the sector with most of its worlds calls it.
std::string name_of(const Situation& situation, const Polity& polity) {
  std::map<SectorPosition, int> worlds;
  for (const WorldId id : polity.worlds)
    ++worlds[sector_position(situation.galaxy.worlds()[id].hex)];
  const auto home = std::ranges::max_element(worlds, {}, [](const auto& it) { return it.second; });
  return polity_name(polity.code, home->first, situation.galaxy.sectors(), situation.lore);
}

}  // namespace

Network design_network(const Situation& situation, const Polity& polity, const Rules& rules,
                       int threads, const Cancellation& cancellation) {
  assert(!polity.worlds.empty());
  const Roles roles = roles_in(situation, polity, rules);
  const PolityGraph graph(situation, polity, roles, rules, threads, cancellation);
  const std::vector<Ends> charted = charted_links(situation.galaxy, graph, rules);
  Network network{.polity = polity.code,
                  .name = name_of(situation, polity),
                  .promise = rules.promise,
                  .worlds = std::ranges::count(graph.nodes, false, &PolityGraph::Node::closed),
                  .has_capitals = roles.has_capitals,
                  .from_charted = rules.from_charted,
                  .charted = rate(graph, draft_with(graph, charted))};

  std::vector<Ends> fixed = rules.from_charted ? charted : std::vector<Ends>();
  std::erase_if(fixed,
                [&](Ends it) { return graph.graph.find_arc(it.first, it.second) == nullptr; });
  Draft draft = draft_with(graph, fixed);
  grow(graph, rules, draft, cancellation);
  thin(graph, rules, fixed, draft, cancellation);

  network.rating = rate(graph, draft);
  assert(network.rating.joined_pairs == network.rating.pairs);
  assert(network.rating.jumps <= rules.promise.stretch.of(network.rating.least_jumps));
  for (const Ends& link : draft.links()) {
    network.links.push_back({graph.nodes[link.first].world, graph.nodes[link.second].world,
                             std::ranges::binary_search(charted, link)});
  }
  network.members = members_of(graph, roles, draft);
  return network;
}

Networks design_networks(const Situation& situation, std::span<const Polity> polities,
                         const Rules& rules, int threads, const Progress& progress,
                         const Cancellation& cancellation) {
  std::vector<const Polity*> largest_first;
  largest_first.reserve(polities.size());
  std::int64_t total = 0;
  for (const Polity& polity : polities) {
    largest_first.push_back(&polity);
    total += std::ssize(polity.worlds);
  }
  std::ranges::stable_sort(largest_first, std::greater{},
                           [](const Polity* polity) { return polity->worlds.size(); });
  Networks networks(polities.size());
  std::mutex reporting;
  std::int64_t done = 0;
  progress(done, total);
  const Cancellation in_turn([&] {
    const std::scoped_lock lock(reporting);
    return cancellation.is_requested();
  });
  parallel_for(polities.size(), threads, [&](std::size_t job) {
    networks[job] = design_network(situation, *largest_first[job], rules, threads, in_turn);
    const std::scoped_lock lock(reporting);
    progress(done += std::ssize(largest_first[job]->worlds), total);
  });
  put_in_order(networks);
  return networks;
}

void put_in_order(Networks& networks) {
  std::ranges::sort(networks, [](const Network& one, const Network& other) {
    return std::tie(other.worlds, one.polity) < std::tie(one.worlds, other.polity);
  });
}

}  // namespace starlane::comms
