#pragma once

#include "journey/preparing/places.hpp"

namespace starlane::journey {

/// What a search multiplies its estimate by, at each place.
struct PlaceWeights {
  double greatest = 1;
  IdVector<PlaceId, double> of;  ///< Empty if they are exact.

  bool exact() const { return greatest == 1; }
};

/// Throws `Error` if a weight is below 1.
PlaceWeights weights_of_places(const Places& places, const Weights& weights);

}  // namespace starlane::journey
