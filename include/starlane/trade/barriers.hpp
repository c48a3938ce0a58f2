#pragma once

#include <string>
#include <utility>
#include <vector>

#include "starlane/galaxy/world.hpp"

namespace starlane::trade {

/// What keeps open worlds apart, beyond the rules. The order of the entries never matters.
struct Barriers {
  /// These two have no link. They may still be a pair.
  std::vector<std::pair<WorldId, WorldId>> cuts;
  /// No link joins, and no pair is formed by, a world of the one side and a world of the other.
  /// A world is of a side if that is its allegiance code or its family. If it is of both, it is
  /// of the one that names its code, so {"Im", "ImDd"} sets that province against the rest.
  std::vector<std::pair<std::string, std::string>> embargoes;
  /// Such a province is of both sides after all, and so is embargoed against itself. Some stored
  /// runs were computed that way, and can be resumed or followed only if that is known.
  bool provinces_on_both_sides = false;

  friend bool operator==(const Barriers&, const Barriers&) = default;
};

}  // namespace starlane::trade
