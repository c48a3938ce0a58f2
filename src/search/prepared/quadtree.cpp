#include "search/prepared/quadtree.hpp"

#include <algorithm>
#include <array>
#include <cassert>
#include <cstdint>
#include <utility>

namespace starlane::search {
namespace {

/// Tells the two halves of the nodes' extent along `axis` apart.
auto in_upper_half(const std::vector<NodeId>& nodes, auto axis) {
  const auto [least, most] = std::ranges::minmax(nodes, {}, axis);
  return [axis, sum = axis(least) + axis(most)](NodeId node) { return 2 * axis(node) > sum; };
}

void add_regions(const Embedding& embedding, std::size_t most_nodes, std::vector<NodeId> nodes,
                 Regions& regions) {
  if (nodes.empty()) return;
  if (nodes.size() > most_nodes) {
    const auto east =
        in_upper_half(nodes, [&](NodeId node) { return std::int64_t{embedding.points[node].q}; });
    const auto south = in_upper_half(nodes, [&](NodeId node) {
      return (2 * std::int64_t{embedding.points[node].r}) + embedding.points[node].q;
    });
    std::array<std::vector<NodeId>, 4> quarters;
    for (const NodeId node : nodes)
      quarters.at((east(node) ? 1 : 0) + (south(node) ? 2 : 0)).push_back(node);
    const bool all_at_one_point = quarters[0].size() == nodes.size();
    if (!all_at_one_point) {
      for (auto& quarter : quarters)
        add_regions(embedding, most_nodes, std::move(quarter), regions);
      return;
    }
  }
  assert(std::ranges::is_sorted(nodes));
  for (const NodeId node : nodes) regions.of[node] = RegionId{regions.members.size()};
  regions.members.push_back(std::move(nodes));
}

}  // namespace

Regions split_into_regions(const Embedding& embedding, std::size_t most_nodes) {
  Regions regions{.of = IdVector<NodeId, RegionId>(embedding.points.size())};
  std::vector<NodeId> all;
  for (const NodeId node : embedding.points.ids()) all.push_back(node);
  add_regions(embedding, most_nodes, std::move(all), regions);
  return regions;
}

}  // namespace starlane::search
