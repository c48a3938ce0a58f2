#pragma once

#include <string>

#include "starlane/galaxy/sector.hpp"

namespace starlane::formats {

/// The sector as a Traveller Map metadata file (XML, UTF-8). That is its original metadata, word
/// for word, changed only where the sector's members say something else.
std::string metadata_xml(const Sector& sector);

/// The same, but valid against Traveller Map's schema: what that has no place for becomes a
/// comment. If the original names its world list, that is now `list_file`.
std::string valid_metadata_xml(const Sector& sector, const std::string& list_file = {});

}  // namespace starlane::formats
