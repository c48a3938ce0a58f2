#pragma once

#include <optional>
#include <string>
#include <vector>

#include "formats/worlds/layout.hpp"
#include "formats/worlds/lines.hpp"

namespace starlane::formats {

/// What a header row says of the rows below it.
struct Header {
  Layout layout;
  std::vector<std::string> headings;
  bool ruled = false;               ///< A row of dashes gave the starts.
  std::vector<std::string> unused;  ///< The headings that are not understood, or that yielded.
  bool vague_remarks = false;       ///< Their heading, such as "Notes", may as well be over prose.
  std::string repeated;             ///< A heading that is there twice, so that neither yields.
};

/// The row that `lines` is at as a header, if it names the hex or the UWP and some other field.
std::optional<Header> read_header(const Lines& lines);

/// The layout that a user names: for each column "skip" or a heading, or several as in
/// "remarks+zone"; what a tick in it stands for, as in "bases=N"; and for fixed columns perhaps
/// where it starts, as in "zone@49". Throws `Error`.
Layout named_layout(const std::vector<std::string>& columns);

}  // namespace starlane::formats
