#include "search/prepared/max_heuristic.hpp"

#include <algorithm>

#include "base/parallel.hpp"
#include "search/a_star.hpp"
#include "search/heuristics/heuristics.hpp"
#include "search/queues/bucket_queue.hpp"

namespace starlane::search {

std::vector<std::uint32_t> MaxHeuristic::prepare(const Graph& graph, int threads,
                                                 const std::function<void(double)>& progress,
                                                 const Cancellation& cancellation) {
  struct Worker {
    AStar<BucketQueue> tree;
    std::vector<std::uint32_t> farthest;

    /// An arc starts a least-cost path to `goal` exactly if it is tight in the goal's own search.
    void note_paths_to(const Graph& links, NodeId goal) {
      tree.start(goal);
      tree.run(links, NoHeuristic{}, {});
      for (const NodeId tail : tree.reached()) {
        const Cost to_goal = tree.label(tail).cost;
        for (const Arc& arc : links.arcs(tail)) {
          const bool tight = tree.label(arc.head).cost + arc.cost() == to_goal;
          std::uint32_t& most = farthest[slot(tail, arc)];
          most = std::max(most, tight ? clipped(to_goal) : 0);
        }
      }
    }
  };

  const std::size_t nodes = graph.node_count();
  std::vector<std::uint32_t> farthest(2 * graph.links().size());
  std::vector<Worker> workers(thread_count(threads), {AStar(nodes, queue_for(graph)), farthest});
  // A round should be over in a tenth of a second or so.
  constexpr std::size_t arcs_a_round = 1 << 23;
  const std::size_t round =
      std::clamp<std::size_t>(arcs_a_round / (farthest.size() + 1), 1, 64) * workers.size();
  for (std::size_t first = 0; first < nodes; first += round) {
    cancellation.check();
    const std::size_t end = std::min(first + round, nodes);
    parallel_for(workers.size(), threads, [&](std::size_t worker) {
      for (std::size_t goal = first + worker; goal < end; goal += workers.size()) {
        workers[worker].note_paths_to(graph, NodeId{goal});
      }
    });
    if (progress) progress(static_cast<double>(end) / static_cast<double>(nodes));
  }
  for (const Worker& worker : workers) {
    std::ranges::transform(farthest, worker.farthest, farthest.begin(), std::ranges::max);
  }
  return farthest;
}

}  // namespace starlane::search
