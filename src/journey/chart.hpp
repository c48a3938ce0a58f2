#pragma once

#include <memory>
#include <vector>

#include "journey/space.hpp"
#include "search/graph/components.hpp"
#include "search/graph/graph.hpp"
#include "search/heuristics/landmarks.hpp"

namespace starlane::journey {

/// The jumps between permitted worlds as a graph, with what can be learnt from it beforehand.
/// Where fuel matters, a link costs the least that its jump can in either direction.
struct Chart {
  Chart(const Space& space, IdVector<search::LinkId, search::Link> links);
  Chart(const Chart&) = delete;
  Chart& operator=(const Chart&) = delete;

  search::Graph graph;
  search::Components components;
  search::Landmarks landmarks;
};

/// Null if the jumps are too many to list, as in deep space.
std::unique_ptr<Chart> make_chart(const Space& space);

/// Where a path from or to `place` meets the chart: there, or if it is barred, one jump away.
std::vector<PlaceId> doors_of(const Space& space, PlaceId place);

/// False only if no ship with unlimited fuel can get from one to the other.
bool may_connect(const Space& space, const Chart& chart, PlaceId from, PlaceId to);

}  // namespace starlane::journey
