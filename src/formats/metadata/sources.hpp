#pragma once

#include <map>
#include <string>

#include "starlane/galaxy/sector.hpp"

namespace starlane::formats {

/// What a sector's original metadata says of where it comes from. Each is empty if it says nothing.
struct SectorSources {
  using Attributes = std::map<std::string, std::string>;

  std::string tags;
  std::string credits;   ///< As HTML.
  Attributes languages;  ///< Of the sector's names.
  Attributes data;       ///< "Author", "Source", "Publisher", "Copyright", "Ref" and "Milieu".
  Attributes product;    ///< Of the first: "Publisher", "Title", "Author" and "Ref".
};

SectorSources sources_of(const Sector& sector);

/// `original` with nothing but its names, tags, credits and sources. The rest may speak of
/// anything, so players must not see it.
OriginalMetadata only_sources(const OriginalMetadata& original);

}  // namespace starlane::formats
