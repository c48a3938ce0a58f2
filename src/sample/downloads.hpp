#pragma once

#include <map>
#include <string>

#include "starlane/galaxy/galaxy.hpp"

namespace starlane::sample {

/// A stem for each sector's files. It is the sector's name, if that is safe and no other's.
std::map<SectorPosition, std::string> file_stems(const Galaxy& galaxy);

/// A galaxy as Traveller Map would serve it: a `.sec` and an `.xml` file for each sector. Contents
/// by file name.
std::map<std::string, std::string> as_downloads(const Galaxy& galaxy);

}  // namespace starlane::sample
