#include "journey/preparing/place_weights.hpp"

#include <algorithm>
#include <map>

#include "galaxy/world_names.hpp"
#include "starlane/base/error.hpp"

namespace starlane::journey {

PlaceWeights weights_of_places(const Places& places, const Weights& weights) {
  const auto at_least_one = [](double weight) {
    if (weight >= 1) return weight;
    throw Error(ErrorKind::usage, "a search's weight must be 1 or more");
  };
  if (at_least_one(weights.weight) == 1) return {};
  std::map<SectorPosition, double> lowered;
  for (const auto& [name, weight] : weights.sectors) {
    for (const Sector* sector : sectors_named(places.galaxy.sectors(), name)) {
      lowered[sector->position] = std::min(at_least_one(weight), weights.weight);
    }
  }
  PlaceWeights result{.greatest = weights.weight};
  for (const Hex hex : places.hexes) {
    const auto own = lowered.find(sector_position(hex));
    result.of.push_back(own == lowered.end() ? weights.weight : own->second);
  }
  return result;
}

}  // namespace starlane::journey
