#pragma once

#include <string>

#include "campaign/queries/world_filter.hpp"
#include "cli/command.hpp"

namespace starlane::cli {

/// Adds `--sector`, `--subsector` and `--allegiance`. `subject` opens their help, as in "Routes
/// with an end".
inline void define_world_filter(Command& command, campaign::WorldFilter& filter,
                                const std::string& subject) {
  command.option("--sector NAME", filter.sectors, subject + " in this sector; repeatable");
  command.option("--subsector NAME", filter.subsectors, subject + " in this subsector; repeatable");
  command.option(
      "--allegiance CODE", filter.allegiances,
      subject + " of this allegiance: a code, a family such as Im, or a name; repeatable");
}

}  // namespace starlane::cli
