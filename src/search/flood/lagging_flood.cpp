#include "search/flood/lagging_flood.hpp"

#include <cassert>

namespace starlane::search {
namespace {

/// The width of a bucket, in cheapest links. Where discounts are small, most links stay dear.
constexpr int lagging_bucket_links = 8;

}  // namespace

LaggingFlood::LaggingFlood(const Graph& graph, int lag_shift)
    : graph_(&graph),
      lag_shift_(lag_shift),
      flood_(graph, Flood::Arcs::through, graph.least_floor() * lagging_bucket_links) {
  assert(lag_shift > 0 && lag_shift <= graph.code().cost_shift() && "shifted labels fit a word");
}

void LaggingFlood::start(NodeId origin) {
  origin_ = origin;
  flood_.start(origin);
}

Cost LaggingFlood::grow_toward(NodeId goal, std::int64_t budget) {
  assert(origin_.valid() && "start comes first");
  if (flood_.is_overgrown()) flood_.start(origin_);
  const std::int64_t enough = counters().settled + budget;
  Cost way = best_way_into(goal);
  while (counters().settled < enough && flood_.grow(way - graph_->cheapest(goal))) {
    way = best_way_into(goal);
  }
  return way < graph_->code().horizon() ? way : infinite_cost;
}

/// The flood follows only through arcs, so this looks at the arcs into the goal from its side.
Cost LaggingFlood::best_way_into(NodeId goal) const {
  Cost best = flood_.cost(goal);
  for (const Arc& back : graph_->arcs(goal))
    best = std::min(best, flood_.cost(back.head) + back.cost());
  return best;
}

}  // namespace starlane::search
