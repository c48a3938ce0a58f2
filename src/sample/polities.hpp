#pragma once

#include <set>
#include <string>
#include <vector>

#include "sample/names.hpp"
#include "sample/terrain.hpp"

namespace starlane::sample {

struct Polity {
  std::string code;
  std::string name;
  std::string colour;
  Hex seat;
  std::set<Hex> land;
  std::string seat_code = "Cx";  ///< The remark that its seat gets.
};

/// One polity for each of the terrain's seats, in their order.
std::vector<Polity> found_polities(const Terrain& terrain, Names& names);

/// The polity's borders as far as they concern one sector.
std::vector<Border> borders_in(const Polity& polity, SectorPosition sector);

/// Names a capital for each subsector where the polity has a fit world, and returns the courier
/// routes that join those to its seat.
std::vector<ChartedRoute> govern(const Polity& polity, std::vector<World>& worlds);

}  // namespace starlane::sample
