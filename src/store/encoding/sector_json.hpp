#pragma once

#include <string>

#include "starlane/galaxy/sector.hpp"

namespace starlane::store {

/// The members of a sector that are lists, each as JSON text.
struct SectorJson {
  std::string other_names;
  std::string subsectors;
  std::string allegiances;
  /// Borders, regions, charted routes, labels, the original metadata and the filed allegiances.
  /// Not read if empty.
  std::string drawings;
};

SectorJson lists_as_json(const Sector& sector);

/// Sets those members from `json`. Returns false if it is malformed.
bool read_lists(const SectorJson& json, Sector& sector);

}  // namespace starlane::store
