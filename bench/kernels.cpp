// The search's inner pieces, each on its own.

#include <benchmark/benchmark.h>

#include <vector>

#include "base/random.hpp"
#include "search/a_star.hpp"
#include "search/bounds/memory_history.hpp"
#include "search/bounds/upper_bounds.hpp"
#include "search/flood/flood.hpp"
#include "search/heuristics/heuristics.hpp"
#include "search/heuristics/landmark_kernel.hpp"
#include "search/queues/bucket_queue.hpp"

namespace starlane::search {
namespace {

constexpr std::size_t node_count = 13'000;

/// A search's pattern: each node popped pushes two, over a cheap link and over a dear one.
void queue(benchmark::State& state, QueueKind kind) {
  constexpr int settled = 500;
  Random random(1);
  std::vector<Cost> steps(1 << 16);
  for (Cost& step : steps) step = Cost{random.between(1100, 4400)};
  BucketQueue open(Cost{3000}, kind);
  std::size_t next = 0;
  for ([[maybe_unused]] auto round : state) {
    open.clear();
    for (int i = 0; i < 16; ++i) open.push(NodeId{i}, Cost{0});
    for (int i = 0; i < settled; ++i) {
      const Cost key = open.least_key();
      const NodeId node = open.pop();
      open.push(node, key + steps[next++ % steps.size()]);
      open.push(node, key + (steps[next++ % steps.size()] * 30));
    }
  }
  state.SetItemsProcessed(state.iterations() * settled);
}
BENCHMARK_CAPTURE(queue, buckets, QueueKind::buckets);
BENCHMARK_CAPTURE(queue, heap, QueueKind::heap);

/// A square grid like a pruned trade map: half of the links are cheap lanes, the rest dear.
Graph lanes() {
  constexpr int side = 114;
  Random random(1);
  IdVector<LinkId, Link> links;
  for (int node = 0; node + side + 1 < side * side; ++node) {
    for (const int step : {1, side, side + 1}) {
      if (random.percent(25)) continue;
      const Cost base{random.between(1100, 4400)};
      const Cost cost = base * (random.percent(50) ? 1 : 30);
      links.push_back({NodeId{node}, NodeId{node + step}, cost, cost});
    }
  }
  return {node_count, links};
}

constexpr std::int64_t nodes_a_tree = 2000;

void tree_by_a_star(benchmark::State& state) {
  const Graph graph = lanes();
  AStar search(node_count, queue_for(graph));
  Random random(1);
  for ([[maybe_unused]] auto round : state) {
    search.start(NodeId{random.below(node_count)});
    search.run(graph, NoHeuristic{}, {.budget = nodes_a_tree});
  }
  state.SetItemsProcessed(search.counters().settled);
}
BENCHMARK(tree_by_a_star);

void tree_by_flood(benchmark::State& state) {
  const Graph graph = lanes();
  Flood flood(graph, Flood::Arcs::all, Cost{4096});
  Random random(1);
  for ([[maybe_unused]] auto round : state) {
    flood.start(NodeId{random.below(node_count)});
    flood.grow_by(nodes_a_tree);
  }
  state.SetItemsProcessed(flood.counters().settled);
}
BENCHMARK(tree_by_flood);

void landmark_gap(benchmark::State& state, GapKernel kernel) {
  const std::size_t blocks = state.range(0) / LabelBlock::width;
  Random random(1);
  std::vector<LabelBlock> labels(node_count * blocks);
  for (LabelBlock& block : labels) {
    for (auto& label : block.labels) label = random.between(0, 1'000'000);
  }
  for ([[maybe_unused]] auto round : state) {
    for (std::size_t node = 0; node < node_count; ++node) {
      benchmark::DoNotOptimize(kernel(&labels[node * blocks], labels.data(), blocks));
    }
  }
  state.SetItemsProcessed(state.iterations() * static_cast<std::int64_t>(node_count));
}
BENCHMARK_CAPTURE(landmark_gap, portable, portable_gap)->Arg(8)->Arg(16)->Arg(32);
BENCHMARK_CAPTURE(landmark_gap, chosen, best_gap_kernel())->Arg(8)->Arg(16)->Arg(32);

/// One bound, with the given number of routes kept at each node.
void history_look_up(benchmark::State& state) {
  const Graph graph(node_count, {});
  const auto kept = static_cast<std::size_t>(state.range(0));
  Random random(1);
  MemoryHistory history(node_count, kept, false);
  for (std::size_t route = 0; route < node_count * kept; ++route) {
    const std::vector ends{NodeId{random.below(node_count)}, NodeId{random.below(node_count)}};
    history.record(ends, Cost{random.between(10'000, 200'000)});
  }
  UpperBounds bounds(graph, history, {.reheat = false});
  bounds.start(NodeId{0});
  for ([[maybe_unused]] auto round : state) {
    for (const NodeId goal : graph.nodes()) benchmark::DoNotOptimize(bounds.to(goal));
  }
  state.SetItemsProcessed(state.iterations() * static_cast<std::int64_t>(node_count));
}
BENCHMARK(history_look_up)->Arg(4)->Arg(16)->Arg(64);

}  // namespace
}  // namespace starlane::search
