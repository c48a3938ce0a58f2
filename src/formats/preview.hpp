#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/worlds/explanation.hpp"
#include "starlane/formats/load.hpp"

namespace starlane::formats {

/// The start of a table, for a user who may want its columns read otherwise.
struct Preview {
  /// How the rows are cut without an entry in `options.columns`, so that they stay as they are
  /// while that entry changes.
  Explanation table;
  std::vector<std::string> fields;  ///< What each column is read as, under the options.
  LayoutSource source = LayoutSource::values;
  std::vector<World> worlds;  ///< The first that it gives.
};

/// One for each table of `file`, or one in all if it has an entry in `options.columns`. That entry
/// may be faulty, and a table with separators need not hold a world.
std::vector<Preview> previews_of(const MemoryFile& file, const LoadOptions& options);

/// Why `columns` cannot be an entry of `input.columns`, if so.
std::optional<std::string> fault_in_columns(const std::vector<std::string>& columns);

/// A diagnostic's message in two parts, for a front end that has its own controls for settings.
struct Complaint {
  std::string_view cause;
  std::string_view setting;  ///< The key that its last clause advises to set; empty if none.
};

Complaint complaint_in(std::string_view message);

}  // namespace starlane::formats
