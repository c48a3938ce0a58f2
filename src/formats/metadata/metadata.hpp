#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "formats/description.hpp"
#include "formats/line_diagnostic.hpp"

namespace starlane::formats {

/// What a metadata file says: of one sector, or as a milieu index of many.
struct Metadata {
  enum class Format { index, xml, json, msec };  ///< Each can say more than the next.
  Format format = Format::xml;
  std::vector<Description> sectors;  ///< Exactly one, unless it is an index.
  LineDiagnostics diagnostics;
  bool complete = true;  ///< `Reading::names` left nothing unread.
};

/// Each reads UTF-8 `text`, and gives nothing if it is not in that format.
/// An item that cannot be read is left out with a warning, as only maps would miss it.
std::optional<Metadata> read_xml_metadata(std::string_view text,
                                          Reading reading = Reading::everything);
std::optional<Metadata> read_json_metadata(std::string_view text,
                                           Reading reading = Reading::everything);
std::optional<Metadata> read_msec(std::string_view text);

}  // namespace starlane::formats
