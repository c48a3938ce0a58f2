#pragma once

#include <string>

#include "api/parameters.hpp"
#include "campaign/queries/world_filter.hpp"

namespace starlane::api {

/// `subject` opens the help of each parameter, as in "Routes with an end".
inline void declare_world_filter(Parameters& parameters, campaign::WorldFilter& filter,
                                 const std::string& subject) {
  parameters.option("--sector NAME", filter.sectors, subject + " in this sector; repeatable");
  parameters.option("--subsector NAME", filter.subsectors,
                    subject + " in this subsector; repeatable");
  parameters.option(
      "--allegiance CODE", filter.allegiances,
      subject + " of this allegiance: a code, a family such as Im, or a name; repeatable");
}

}  // namespace starlane::api
