#pragma once

#include <cstddef>
#include <memory>

#include "journey/preparing/place_graph.hpp"
#include "journey/preparing/place_weights.hpp"
#include "journey/preparing/techniques.hpp"
#include "starlane/journey/planner.hpp"

namespace starlane::journey {

/// Threads share it without a lock, so nothing that it holds may change on a `const` call.
struct PreparedGraph {
  PreparedGraph(const Galaxy& galaxy, const Options& options, const PreparationHooks& hooks);

  /// Whether the cost of a link is that of its jump, so that the graph itself can be searched.
  bool is_searchable() const { return graph != nullptr && !places.fuel_matters(); }

  /// Of landmarks and techniques.
  std::size_t bytes() const;

  Places places;
  PlaceWeights weights;
  std::unique_ptr<const PlaceGraph> graph;  ///< Null if the jumps are too many to list.
  Techniques techniques;                    ///< None unless it is searchable.
};

}  // namespace starlane::journey
