#pragma once

#include <cstddef>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "formats/worlds/layout.hpp"
#include "starlane/galaxy/sector.hpp"
#include "starlane/galaxy/world.hpp"

namespace starlane::formats {

/// Whether `heading` is that of the resource units, which are worked out afresh for each export.
bool heads_resource_units(std::string_view heading);

/// Gathers what a list holds beside its worlds. It goes by lines, since a world's hex is not
/// settled until the whole list is read.
class ExtrasByLine {
 public:
  /// `line` is that of the next world, or else the last.
  void add_comment(int line, std::string text) { comments_.emplace_back(line, std::move(text)); }

  /// Keeps the cells of `row` that are not read. `layout` is null if the row does not follow the
  /// `headings`. Text that has no heading goes under "Notes".
  void add_cells(int line, const RowCutter& row, const Layout* layout,
                 std::span<const std::string> headings);

  /// `lines` has the line of each of the `worlds`.
  ListExtras by_hex(std::span<const World> worlds, std::span<const int> lines) &&;

 private:
  void add_heading(const std::string& heading);
  void add_cell(int line, const std::string& heading, std::string_view text);

  std::vector<std::pair<int, std::string>> comments_;
  std::vector<std::string> headings_;
  std::map<int, std::map<std::string, std::string>> cells_;
  std::size_t comments_above_a_world_ = 0;
};

}  // namespace starlane::formats
