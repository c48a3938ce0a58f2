#pragma once

#include <map>
#include <string>
#include <vector>

#include "cli/command.hpp"
#include "store/reading/stored_run.hpp"

namespace starlane::cli {

/// `--sector` and `--allegiance`.
struct WorldFilter {
  std::vector<std::string> sectors;
  std::vector<std::string> allegiances;

  bool empty() const { return sectors.empty() && allegiances.empty(); }
};

/// `subject` opens the options' help, as in "Only routes with an end".
void define_world_filter(Command& command, WorldFilter& filter, const std::string& subject);

/// Which worlds pass. Throws `Error` on a sector or an allegiance that the run does not have.
IdVector<WorldId, bool> worlds_passing(const WorldFilter& filter, const store::StoredRun& run);

/// The family of each allegiance code that the run's rules put in one.
std::map<std::string, std::string> allegiance_families(const store::StoredRun& run);

}  // namespace starlane::cli
