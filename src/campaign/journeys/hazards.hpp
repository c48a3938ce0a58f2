#pragma once

#include <vector>

#include "campaign/journeys/theatre.hpp"
#include "starlane/journey/journey.hpp"

namespace starlane::campaign {

/// The places on a journey that a captain should be warned of, each once, in the order of travel.
struct Hazards {
  std::vector<Hex> red;  ///< Between the ends, or where a round trip ends; so too the amber ones.
  std::vector<Hex> amber;
  std::vector<Hex> closed;  ///< To trade, in the theatre's run. The ends count too.
};

Hazards hazards_of(const Theatre& theatre, const journey::Journey& journey);

}  // namespace starlane::campaign
