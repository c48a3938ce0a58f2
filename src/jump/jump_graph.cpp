#include "jump/jump_graph.hpp"

#include <algorithm>
#include <atomic>
#include <cassert>
#include <mutex>
#include <utility>
#include <vector>

#include "base/parallel.hpp"

namespace starlane::jump {
namespace {

using search::Link;
using search::NodeId;
using Links = IdVector<search::LinkId, Link>;

constexpr std::size_t nodes_a_task = 512;

std::optional<Links> find_links(const IdVector<NodeId, Hex>& hexes, const HexIndex<NodeId>& open,
                                const GraphOptions& options, const LinkMaker& make_link,
                                const Cancellation& cancellation) {
  std::mutex asking;
  std::atomic<std::size_t> count = 0;
  const auto links_from = [&](std::size_t begin, std::size_t end) {
    std::vector<Link> links;
    if (count > options.most_links) return links;
    if (const std::scoped_lock lock(asking); cancellation.is_requested()) Cancellation::fail();
    std::vector<NodeId> later;
    for (NodeId a{begin}; a.value < end; ++a.value) {
      later.clear();
      open.find_within(hexes[a], options.range, later);
      // A node is open if it finds itself.
      if (std::ranges::find(later, a) == later.end()) continue;
      std::erase_if(later, [&](NodeId b) { return b <= a; });
      std::ranges::sort(later);
      for (const NodeId b : later) {
        const Parsecs length = distance(hexes[a], hexes[b]);
        const std::optional<Link> link = make_link(a, b, length);
        if (!link) continue;
        assert(link->a == a && link->b == b);
        assert(link->floor >= options.parsec_floor * length.value);
        links.push_back(*link);
      }
    }
    count += links.size();
    return links;
  };
  const auto parts = parallel_map_chunks(hexes.size(), nodes_a_task, options.threads, links_from);
  if (count > options.most_links) return std::nullopt;

  Links links;
  links.reserve(count);
  for (const auto& part : parts) links.insert(links.end(), part.begin(), part.end());
  return links;
}

}  // namespace

std::optional<JumpGraph> build_jump_graph(const IdVector<NodeId, Hex>& hexes,
                                          const HexIndex<NodeId>& open, const GraphOptions& options,
                                          const LinkMaker& make_link,
                                          const Cancellation& cancellation) {
  std::optional<Links> links = find_links(hexes, open, options, make_link, cancellation);
  if (!links) return std::nullopt;
  cancellation.check();
  search::Graph graph(hexes.size(), *std::move(links));
  cancellation.check();
  search::Embedding embedding{.step_cost = options.parsec_floor};
  embedding.points.reserve(hexes.size());
  for (const Hex hex : hexes) embedding.points.push_back({hex.x, hex.y - (hex.x >> 1)});
  search::Components components = search::find_components(graph);
  return JumpGraph{std::move(graph), std::move(embedding), std::move(components)};
}

}  // namespace starlane::jump
