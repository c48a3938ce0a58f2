#pragma once

#include <string>

#include "starlane/galaxy/sector.hpp"

namespace starlane::formats {

/// What `valid_metadata_xml` says, in the JSON of Traveller Map's API.
std::string metadata_json(const Sector& sector);

}  // namespace starlane::formats
