#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <set>
#include <string>
#include <vector>

#include "render/drawing/picture.hpp"
#include "render/sheet/view.hpp"

namespace starlane::render {

struct SheetOrder {
  std::filesystem::path folder;
  std::set<Scope> scopes;            ///< Any but `route`.
  std::set<SectorPosition> sectors;  ///< Those that get sheets of their own; all if empty.
  std::set<PictureFormat> formats;
  bool bind = false;  ///< Also make one PDF of all sheets.
  int threads = 0;
};

/// Told, by one thread at a time, how many of how many sheets are drawn.
using SheetProgress = std::function<void(std::int64_t done, std::int64_t total)>;

/// Draws the sheets in parallel and returns their files. Throws `Error`.
std::vector<std::filesystem::path> write_sheets(const MapContent& map, const SheetOrder& order,
                                                const SheetProgress& progress);

/// The format that a file's extension asks for. Throws `Error` if it is none of them.
PictureFormat format_of(const std::filesystem::path& file);

/// Draws one sheet around the subject's route, which must have a stop. Throws `Error`.
void write_route_sheet(const MapContent& map, const std::filesystem::path& file);

}  // namespace starlane::render
