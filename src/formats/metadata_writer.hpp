#pragma once

#include <string>

#include "starlane/galaxy/sector.hpp"

namespace starlane::formats {

/// The sector as a Traveller Map metadata file (XML, UTF-8). That is its original metadata, word
/// for word, changed only where the sector's members say something else.
std::string metadata_xml(const Sector& sector);

}  // namespace starlane::formats
