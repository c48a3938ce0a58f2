#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "formats/worlds/listing.hpp"

namespace starlane::formats {

struct WorldList {
  std::vector<Listing> listings;  ///< At least one.
  /// It has a header or a position, or is mostly worlds: it is no prose that mentions a few.
  bool convincing = false;
  /// Why it may have no worlds, such as a header without a UWP column. May be empty.
  std::string doubt;
  /// No row was left unread by `Reading::names`.
  bool complete = true;

  /// Whether anything in it is, or is meant for, a world or a header.
  bool is_sector_file() const;
};

/// Reads UTF-8 `text` in any of the formats. Throws `Error` if it is past a limit.
WorldList read_world_list(std::string_view text, Reading reading = Reading::everything);

}  // namespace starlane::formats
