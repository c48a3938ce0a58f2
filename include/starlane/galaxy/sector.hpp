#pragma once

#include <array>
#include <map>
#include <string>
#include <vector>

#include "starlane/base/id.hpp"
#include "starlane/hex/hex.hpp"

namespace starlane {

using SectorId = Id<struct SectorKind>;

/// A polity's border as the metadata draws it: a closed walk, clockwise, over its outermost hexes.
struct Border {
  std::vector<Hex> path;
  std::string allegiance;
  std::string colour;  ///< As written in the metadata; may be empty.
  std::string label;   ///< Empty if none is to be shown.
  Hex label_hex;
  friend bool operator==(const Border&, const Border&) = default;
};

/// A line that the sector's author drew, such as an express boat route. Not a computed route.
struct ChartedRoute {
  Hex from;
  Hex to;
  std::string allegiance;
  std::string type;
  std::string colour;
  friend bool operator==(const ChartedRoute&, const ChartedRoute&) = default;
};

struct MapLabel {
  Hex hex;
  std::string text;
  std::string colour;
  friend bool operator==(const MapLabel&, const MapLabel&) = default;
};

struct Sector {
  SectorPosition position;
  std::string name;  ///< Never empty, but several sectors may share one.
  std::vector<std::string> other_names;
  std::string abbreviation;
  std::string credits;                             ///< Plain text.
  std::array<std::string, 16> subsector_names;     ///< A to P; empty where unnamed.
  std::map<std::string, std::string> allegiances;  ///< Names by code.
  std::vector<Border> borders;
  std::vector<ChartedRoute> routes;
  std::vector<MapLabel> labels;
  friend bool operator==(const Sector&, const Sector&) = default;
};

}  // namespace starlane
