#include "comms/design/polity_graph.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <string>
#include <utility>

#include "base/parallel.hpp"
#include "base/remedy.hpp"
#include "jump/jump_graph.hpp"
#include "search/flood/flood.hpp"

namespace starlane::comms {
namespace {

using Nodes = IdVector<NodeId, PolityGraph::Node>;

constexpr std::size_t most_possible_links = 20'000'000;
/// Sources × nodes. Each takes two bytes in each of two tables.
constexpr std::size_t most_table_entries = 100'000'000;
constexpr std::size_t sources_a_task = 16;

[[noreturn]] void refuse_as_too_large(const Polity& polity, const std::string& what,
                                      const std::string& setting) {
  throw RemediableError(ErrorKind::limit,
                        fmt::format("the polity {} has {}; change {}", polity.code, what, setting),
                        {.action = Remedy::Action::change_setting, .setting = setting});
}

Nodes nodes_of(const Situation& situation, const Polity& polity, const Roles& roles,
               const Rules::Costs& costs) {
  Nodes nodes;
  for (std::size_t index = 0; index < polity.worlds.size(); ++index) {
    const WorldId id = polity.worlds[index];
    const bool closed = situation.worlds[id].closed;
    const World& world = situation.galaxy.worlds()[id];
    const Role role = closed ? Role::relay : roles.of[index];
    nodes.push_back({.world = id,
                     .hex = world.hex,
                     .closed = closed,
                     .role = role,
                     .station_cost = role == Role::relay ? station_cost(world, costs) : Cost{0},
                     .good_starport = has_good_starport(world, costs)});
  }
  if (nodes.size() >= unreached) {
    throw Error(ErrorKind::limit,
                fmt::format("the polity {} has {} worlds, and a network serves fewer than {}",
                            polity.code, nodes.size(), unreached));
  }
  return nodes;
}

search::Graph possible_links(const Situation& situation, const Polity& polity, const Nodes& nodes,
                             Parsecs jump, int threads) {
  IdVector<NodeId, Hex> hexes(nodes.size());
  std::ranges::transform(nodes, hexes.begin(), &PolityGraph::Node::hex);
  const auto link_unless_barred = [&](NodeId a, NodeId b, Parsecs) -> std::optional<search::Link> {
    if (nodes[a].closed || nodes[b].closed ||
        situation.barriers.bars_link(nodes[a].world, nodes[b].world))
      return std::nullopt;
    return search::Link{a, b, Cost{1}, Cost{1}};
  };
  auto built = jump::build_jump_graph(
      hexes, HexIndex<NodeId>(hexes.ids(), [&](NodeId node) { return hexes[node]; }),
      {.range = jump, .most_links = most_possible_links, .threads = threads}, link_unless_barred);
  if (!built) refuse_as_too_large(polity, "too many possible links", "comms.jump");
  return std::move(built->graph);
}

/// The most important key world of each component that has several, but no hub.
std::vector<NodeId> heads_of(const Situation& situation, const PolityGraph& polity) {
  std::vector<NodeId> heads;
  for (std::vector<NodeId> keys : polity.components.members) {
    std::erase_if(keys, [&](NodeId node) { return polity.nodes[node].role == Role::relay; });
    const auto is_hub = [&](NodeId node) { return polity.nodes[node].role == Role::hub; };
    if (keys.size() < 2 || std::ranges::any_of(keys, is_hub)) continue;
    heads.push_back(std::ranges::min(keys, [&](NodeId one, NodeId other) {
      return is_more_important(situation, polity.nodes[one].world, polity.nodes[other].world);
    }));
  }
  return heads;
}

void count_least_jumps(PolityGraph& polity, int threads, const Cancellation& cancellation) {
  polity.least.resize(polity.sources.size());
  const auto flood_from = [&](std::size_t begin, std::size_t end) {
    search::Flood flood(polity.graph, search::Flood::Arcs::all, Cost{1});
    for (SourceId source{begin}; source.value < end; ++source.value) {
      cancellation.check();
      flood.start(polity.sources[source]);
      while (flood.grow(search::infinite_cost)) continue;
      IdVector<NodeId, Jumps>& row = polity.least[source];
      row.assign(polity.nodes.size(), unreached);
      for (const NodeId node : flood.settled())
        row[node] = static_cast<Jumps>(flood.cost(node).value);
    }
  };
  parallel_for_chunks(polity.sources.size(), sources_a_task, threads, flood_from);
}

SourceId source_nearest_to(const PolityGraph& polity, NodeId node) {
  SourceId nearest;
  Jumps fewest = unreached;
  for (const SourceId source : polity.sources.ids()) {
    if (polity.least[source][node] >= fewest) continue;
    fewest = polity.least[source][node];
    nearest = source;
  }
  return nearest;
}

}  // namespace

PolityGraph::PolityGraph(const Situation& situation, const Polity& polity, const Roles& roles,
                         const Rules& rules, int threads, const Cancellation& cancellation)
    : nodes(nodes_of(situation, polity, roles, rules.costs)),
      graph(possible_links(situation, polity, nodes, rules.promise.jump, threads)),
      components(search::find_components(graph)) {
  for (const NodeId node : nodes.ids()) {
    if (nodes[node].role == Role::hub) sources.push_back(node);
  }
  hub_count = sources.size();
  for (const NodeId head : heads_of(situation, *this)) sources.push_back(head);
  if (sources.size() * nodes.size() > most_table_entries) {
    refuse_as_too_large(polity,
                        fmt::format("too many hubs: {} among {} worlds", hub_count, nodes.size()),
                        roles.has_capitals ? "comms.hubs.codes" : "comms.hubs.worlds_each");
  }
  count_least_jumps(*this, threads, cancellation);
  for (const NodeId node : nodes.ids()) {
    if (nodes[node].role != Role::relay)
      nodes[node].nearest_source = source_nearest_to(*this, node);
  }
}

std::optional<NodeId> PolityGraph::node_at(Hex hex) const {
  const auto node = std::ranges::lower_bound(nodes, hex, {}, &Node::hex);
  if (node == nodes.end() || node->hex != hex) return std::nullopt;
  return NodeId{node - nodes.begin()};
}

}  // namespace starlane::comms
