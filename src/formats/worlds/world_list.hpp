#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/worlds/explanation.hpp"
#include "formats/worlds/listing.hpp"

namespace starlane::formats {

/// What the user has said of one file.
struct ListSettings {
  Layout columns;  ///< Without fields if they are to be found.
  std::optional<BaseLetters> letters;
  bool explain = false;
};

struct WorldList {
  std::vector<Listing> listings;          ///< At least one.
  LineDiagnostics diagnostics;            ///< Those that concern no one listing.
  std::vector<Explanation> explanations;  ///< If they were asked for.
  /// It has a header or a position, or is mostly worlds: it is no prose that mentions a few.
  bool is_more_than_prose = false;
  /// Why it may have no worlds, such as a header without a UWP column. May be empty.
  std::string why_no_worlds;
  /// No row was left unread by `Reading::names`.
  bool complete = true;

  /// Whether anything in it is, or is meant for, a world or a header.
  bool is_sector_file() const;
};

/// Reads UTF-8 `text` in any of the formats. Throws `Error` if it is past a limit.
WorldList read_world_list(std::string_view text, Reading reading = Reading::everything,
                          const ListSettings& settings = {});

}  // namespace starlane::formats
