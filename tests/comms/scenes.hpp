#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "comms/design.hpp"
#include "starlane/trade/barriers.hpp"

namespace starlane::testing {

/// The worlds of one sector, with all that a run would add to them.
struct Scene {
  /// A world of the polity "Po", with starport A and importance 0 unless it is changed.
  World& add(int column, int row, const std::string& remarks = "");
  void chart(Hex from, Hex to, const std::string& type = "");

  Galaxy galaxy() const;
  /// Red zones are closed, and a world's importance is its population digit.
  comms::Networks design_all(int threads = 1) const;
  comms::Network design(const std::string& polity = "Po") const;

  std::vector<World> worlds;
  std::vector<ChartedRoute> routes;
  trade::Barriers barriers;
  PolityLore lore;
  comms::Rules rules = default_rules();

  static comms::Rules default_rules();
};

Hex hex_at(int column, int row);

/// Some 150 worlds of "Po" and "Qu", with capitals, closed worlds, charted routes and any rules.
Scene random_scene(std::uint64_t seed);

using Neighbours = std::map<WorldId, std::vector<WorldId>>;

Neighbours neighbours_over(const std::vector<comms::Link>& links);

/// By a breadth-first search.
std::map<WorldId, int> jumps_from(WorldId origin, const Neighbours& neighbours);

}  // namespace starlane::testing
