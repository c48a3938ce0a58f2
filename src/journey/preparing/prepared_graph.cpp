#include "journey/preparing/prepared_graph.hpp"

#include <cstdint>

namespace starlane::journey {

PreparedGraph::PreparedGraph(const Galaxy& galaxy, const Options& options,
                             const PreparationHooks& hooks)
    : places(galaxy, options),
      weights(weights_of_places(places, options.weights)),
      graph(make_place_graph(places, Cancellation(hooks.is_cancelled))),
      techniques(is_searchable() ? prepare_techniques(places, *graph, hooks) : Techniques{}) {}

std::size_t PreparedGraph::bytes() const {
  const auto bytes_of = [](const auto& technique) { return technique ? technique->bytes() : 0; };
  const std::size_t labels = graph ? places.size() * graph->landmarks.count() : 0;
  return (labels * sizeof(std::int32_t)) + bytes_of(techniques.dead_ends) +
         bytes_of(techniques.max_heuristic) + bytes_of(techniques.transit);
}

std::shared_ptr<const PreparedGraph> prepare_graph(const Galaxy& galaxy, const Options& options,
                                                   const PreparationHooks& hooks) {
  return std::make_shared<const PreparedGraph>(galaxy, options, hooks);
}

}  // namespace starlane::journey
