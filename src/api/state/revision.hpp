#pragma once

#include <string>

#include "api/state/open_run.hpp"

namespace starlane::api {

/// A checksum of the run's worlds and plan. It comes from nothing else, so that a player's tells
/// nothing that the run does not.
std::string revision_of(const OpenRun& run);

}  // namespace starlane::api
