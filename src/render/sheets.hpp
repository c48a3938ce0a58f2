#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <set>
#include <string>
#include <vector>

#include "render/drawing/missing_letters.hpp"
#include "render/drawing/picture.hpp"
#include "render/sheet/view.hpp"
#include "starlane/hex/subsector.hpp"

namespace starlane::render {

struct SheetOrder {
  std::filesystem::path folder;
  std::set<Scope> scopes;  ///< Of `sector`, `subsector` and `region`.
  /// Those that get the sheets of `scopes`; all, if neither sectors nor subsectors are named.
  std::set<SectorPosition> sectors;
  std::set<SubsectorPosition> subsectors;  ///< Each gets its sheet, whatever the scopes.
  std::set<PictureFormat> formats;
  bool bind = false;  ///< Also make one PDF of all sheets.
  int threads = 0;
};

/// Told, by one thread at a time, how many of how many steps are done. It may throw, to stop
/// the drawing.
using SheetProgress = std::function<void(std::int64_t done, std::int64_t total)>;

/// Draws the sheets in parallel and returns their files. Like the functions below, it warns once
/// if letters are missing from the fonts. Throws `Error`.
std::vector<std::filesystem::path> write_sheets(const MapContent& map, const SheetOrder& order,
                                                const SheetProgress& progress, const Warn& warn);

std::int64_t count_sheets(const MapContent& map, const SheetOrder& order);

/// The bytes of one file with all the sheets of `order`, whose folder and formats play no part.
/// Throws `Error` if there are several and `format` is not PDF.
std::string sheets_as_one_file(const MapContent& map, const SheetOrder& order, PictureFormat format,
                               const Warn& warn, const SheetProgress& progress = {});

/// The format that a file's extension asks for. Throws `Error` if it is none of them.
PictureFormat format_of(const std::filesystem::path& file);

struct TitledSheet {
  std::string title;
  std::string bytes;  ///< Of its file.
};

/// Draws the subject's reach: a round jump map for one jump, and bands by weeks of travel for more.
/// Without a reach, it draws the subject's route, which must then have a stop. In a PDF, a long
/// itinerary follows on pages of its own. Throws `Error`.
TitledSheet travel_sheet(const MapContent& map, PictureFormat format, const Warn& warn,
                         const SheetProgress& progress = {});

}  // namespace starlane::render
