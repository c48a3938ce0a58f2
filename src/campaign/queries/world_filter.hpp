#pragma once

#include <map>
#include <string>
#include <vector>

#include "store/reading/stored_run.hpp"

namespace starlane::campaign {

/// Chooses worlds by the names that users give. A world must be in one of each list that has any.
struct WorldFilter {
  std::vector<std::string> sectors;
  std::vector<std::string> allegiances;  ///< Codes, or families such as "Im".

  bool empty() const { return sectors.empty() && allegiances.empty(); }
};

/// Which worlds pass. Throws `Error` on a sector or an allegiance that the run does not have.
IdVector<WorldId, bool> worlds_passing(const WorldFilter& filter, const store::StoredRun& run);

/// The family of each allegiance code that the run's rules put in one.
std::map<std::string, std::string> allegiance_families(const store::StoredRun& run);

}  // namespace starlane::campaign
