#pragma once

#include <pugixml.hpp>

#include "starlane/galaxy/sector.hpp"

namespace starlane::formats {

/// Fills the empty `document` with one `<Sector>` that holds all that the originals say, and
/// returns that element. Where two speak, the weightier stands. Traveller Map heeds letter case, so
/// the names that it knows get its spelling.
pugi::xml_node merge_originals(const OriginalMetadata& original, pugi::xml_document& document);

}  // namespace starlane::formats
