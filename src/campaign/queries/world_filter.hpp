#pragma once

#include <set>
#include <string>
#include <vector>

#include "campaign/runs/access.hpp"
#include "galaxy/area_names.hpp"

namespace starlane::campaign {

/// Chooses worlds by the names that users give. A world must lie in one of the sectors, in one of
/// the subsectors and in one of the allegiances, where any are named.
struct WorldFilter {
  std::vector<std::string> sectors;
  std::vector<std::string> subsectors;
  std::vector<std::string> allegiances;  ///< Codes, families such as "Im", or polities by name.

  bool empty() const { return sectors.empty() && subsectors.empty() && allegiances.empty(); }
};

/// Which worlds pass. Throws `Error` on a name that the run does not have.
IdVector<WorldId, bool> worlds_passing(const Campaign& campaign, const Run& run,
                                       const WorldFilter& filter, Observer& observer);

/// The subsectors that go by `names`. They are looked for in the `sectors` named, if any are.
std::set<SubsectorPosition> find_subsectors(const Galaxy& galaxy,
                                            const std::vector<std::string>& names,
                                            const std::vector<std::string>& sectors);

}  // namespace starlane::campaign
