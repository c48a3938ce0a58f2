#include "search/prepared/transit.hpp"

#include <algorithm>
#include <cassert>
#include <iterator>
#include <mutex>
#include <utility>

#include "base/parallel.hpp"
#include "base/remedy.hpp"
#include "search/a_star.hpp"
#include "search/bounds/upper_bounds.hpp"
#include "search/queues/plateau_queue.hpp"

// The prepared words are, for each boundary node: the node, its depth and the number of its
// bridges; then for each bridge the number of its nodes, and those nodes.

namespace starlane::search {
namespace {

/// The links inside one region. Its nodes are numbered by their place among the region's members.
struct Interior {
  std::span<const NodeId> members;
  std::vector<NodeId> boundary;
  Penalties penalties;
  Graph graph;

  void for_each_arc(NodeId tail, auto&& visit) const {
    for (const Arc& arc : graph.arcs(tail)) {
      visit(arc.head, RankedCost(arc.cost(), penalties[arc.head]), arc.link);
    }
  }
};

Interior interior_of(const Graph& graph, const Penalties& penalties, const Regions& regions,
                     RegionId region) {
  const std::vector<NodeId>& members = regions.members[region];
  std::vector<NodeId> boundary;
  Penalties own_penalties;
  IdVector<LinkId, Link> links;
  for (std::size_t place = 0; place < members.size(); ++place) {
    own_penalties.push_back(penalties[members[place]]);
    bool leads_out = false;
    for (const Arc& arc : graph.arcs(members[place])) {
      if (regions.of[arc.head] != region) {
        leads_out = true;
      } else if (members[place] < arc.head) {
        const NodeId head{std::ranges::lower_bound(members, arc.head) - members.begin()};
        links.push_back({NodeId{place}, head, arc.cost(), arc.cost()});
      }
    }
    if (leads_out) boundary.emplace_back(place);
  }
  return {members, std::move(boundary), std::move(own_penalties),
          Graph(members.size(), std::move(links))};
}

/// Finds a region's bridges, boundary node by boundary node.
class BridgeBuilder {
 public:
  explicit BridgeBuilder(const Interior& interior)
      : interior_(interior), tree_(interior.members.size()), bridged_(interior.members.size()) {}

  void add_node(NodeId from, std::vector<std::uint32_t>& words) {
    tree_.start(from);
    tree_.run(interior_, NoHeuristic{}, {});
    std::vector<NodeId> nearest_first(tree_.reached().begin(), tree_.reached().end());
    std::ranges::sort(nearest_first, {}, [&](NodeId node) { return tree_.label(node).cost; });
    const Cost depth = tree_.label(nearest_first.back()).cost.cost;
    if (depth > dearest_link) {
      throw RemediableError(
          ErrorKind::limit, "a transit region is too wide; lower search.region_size",
          {.action = Remedy::Action::change_setting, .setting = "search.region_size"});
    }

    const std::vector<NodeId> ends = bridge_ends(nearest_first);
    words.insert(words.end(),
                 {interior_.members[from.value].value, static_cast<std::uint32_t>(depth.value),
                  static_cast<std::uint32_t>(ends.size())});
    for (const NodeId end : ends) {
      tree_.trace(end, path_);
      words.push_back(static_cast<std::uint32_t>(path_.size()));
      for (const NodeId node : path_) words.push_back(interior_.members[node.value].value);
    }
  }

 private:
  /// Two bridges add up to a third exactly if some best path passes another boundary node.
  /// Each bridge is listed only at the lower of its ends.
  std::vector<NodeId> bridge_ends(std::span<const NodeId> nearest_first) {
    const NodeId from = nearest_first.front();
    std::vector<NodeId> ends;
    bridged_[from] = false;
    for (const NodeId node : nearest_first.subspan(1)) {
      const bool beyond_another =
          std::ranges::any_of(interior_.graph.arcs(node), [&](const Arc& arc) {
            const RankedCost last_step(arc.cost(), interior_.penalties[node]);
            return tree_.label(arc.head).cost + last_step == tree_.label(node).cost &&
                   bridged_[arc.head];
          });
      const bool on_boundary = std::ranges::binary_search(interior_.boundary, node);
      if (on_boundary && !beyond_another && from < node) ends.push_back(node);
      bridged_[node] = on_boundary || beyond_another;
    }
    return ends;
  }

  const Interior& interior_;
  AStar<PlateauQueue> tree_;
  IdVector<NodeId, bool> bridged_;  ///< A best path to it holds a further boundary node.
  std::vector<NodeId> path_;
};

}  // namespace

std::vector<std::uint32_t> Transit::prepare(const Graph& graph, const Penalties& penalties,
                                            const Regions& regions, int threads,
                                            const Cancellation& cancellation) {
  assert(penalties.size() == graph.node_count() && regions.of.size() == graph.node_count());
  std::vector<std::vector<std::uint32_t>> parts(regions.members.size());
  std::mutex asking;
  parallel_for(parts.size(), threads, [&](std::size_t region) {
    const Interior interior = interior_of(graph, penalties, regions, RegionId{region});
    BridgeBuilder builder(interior);
    for (const NodeId node : interior.boundary) {
      if (const std::scoped_lock lock(asking); cancellation.is_requested()) Cancellation::fail();
      builder.add_node(node, parts[region]);
    }
  });
  std::vector<std::uint32_t> words;
  for (const auto& part : parts) words.insert(words.end(), part.begin(), part.end());
  return words;
}

Transit::Transit(const Graph& graph, const Penalties& penalties, const Regions& regions,
                 std::vector<std::uint32_t> prepared)
    : prepared_(std::move(prepared)),
      gates_(graph.node_count()),
      overlay_(graph.node_count(), read_links(graph, penalties, regions)) {}

IdVector<LinkId, Link> Transit::read_links(const Graph& graph, const Penalties& penalties,
                                           const Regions& regions) {
  for (const NodeId node : graph.nodes()) gates_[node].region = regions.of[node];
  IdVector<LinkId, Link> links;
  std::vector<NodeId> path;
  for (std::uint32_t at = 0; at < prepared_.size();) {
    Gate& gate = gates_[NodeId{prepared_.at(at++)}];
    gate.on_boundary = true;
    gate.depth = prepared_.at(at++);
    for (std::uint32_t left = prepared_.at(at++); left > 0; --left) {
      const std::uint32_t length = prepared_.at(at++);
      Bridge& bridge = bridges_.emplace_back(Bridge{at, at + length});
      for (path.clear(); path.size() < length;) path.emplace_back(prepared_.at(at++));
      const Cost cost = price_path(graph, path);
      assert(length >= 2 && cost <= Cost{gate.depth});
      for (const NodeId node : std::span(path).subspan(1, length - 2))
        bridge.penalty += penalties[node];
      links.push_back({path.front(), path.back(), cost, cost});
    }
  }
  std::ranges::copy_if(graph.links(), std::back_inserter(links),
                       [&](const Link& link) { return regions.of[link.a] != regions.of[link.b]; });
  return links;
}

void Transit::unpack(NodeId tail, LinkId link, std::vector<NodeId>& path) const {
  if (link.value >= bridges_.size()) return;
  const auto [begin, end, penalty] = bridges_[link];
  const bool forward = overlay_.links()[link].a == tail;
  assert(forward || overlay_.links()[link].b == tail);
  for (std::uint32_t step = 1; step + 1 < end - begin; ++step) {
    path.emplace_back(prepared_[forward ? begin + step : end - 1 - step]);
  }
}

std::size_t Transit::bytes() const {
  return std::span(prepared_).size_bytes() + std::span(gates_).size_bytes() +
         std::span(bridges_).size_bytes() +
         (overlay_.links().size() * (sizeof(Link) + (2 * sizeof(Arc))));
}

}  // namespace starlane::search
