#include "render/sheets.hpp"

#include <fmt/core.h>

#include <mutex>

#include "base/atomic_file.hpp"
#include "base/parallel.hpp"
#include "render/drawing/letters.hpp"
#include "render/files.hpp"
#include "render/sheet/compose.hpp"
#include "starlane/base/error.hpp"
#include "text/file_name.hpp"

namespace starlane::render {
namespace {

/// A sheet that is to be drawn, and where it goes.
struct Target {
  View view;
  std::filesystem::path stem;

  std::filesystem::path file(PictureFormat format) const {
    return std::filesystem::path(stem) += extension_of(format);
  }
};

/// In the order of a book: the poster, then each sector followed by its subsectors.
std::vector<Target> list_targets(const MapContent& map, const SheetOrder& order) {
  std::vector<Target> targets;
  if (order.scopes.contains(Scope::region)) {
    targets.push_back({region_view(map), order.folder / poster_file_name});
  }
  const auto names = sector_file_names(map.galaxy());
  for (const SectorId id : names.ids()) {
    const Sector& sector = map.galaxy().sectors()[id];
    if (!order.sectors.empty() && !order.sectors.contains(sector.position)) continue;
    if (order.scopes.contains(Scope::sector)) {
      targets.push_back({sector_view(map, sector), order.folder / names[id]});
    }
    if (!order.scopes.contains(Scope::subsector)) continue;
    for (int index = 0; index < subsector_count; ++index) {
      const auto name = fmt::format("{:c} {}", 'A' + index, sector.subsector_names[index]);
      targets.push_back({subsector_view(map, sector, index),
                         order.folder / "subsectors" / names[id] / text::safe_file_name(name)});
    }
  }
  return targets;
}

void write_target(const MapContent& map, const Target& target,
                  const std::set<PictureFormat>& formats) {
  const Options& options = map.options();
  const int dpi = target.view.scope == Scope::region ? options.poster_dpi : options.dpi;
  const Scene scene = compose(map, target.view);
  for (const PictureFormat format : formats) {
    write_file_atomically(target.file(format), encode(scene, format, dpi));
  }
}

std::string bound(const MapContent& map, const std::vector<Target>& targets, bool has_sectors,
                  const std::function<void()>& sheet_done) {
  Book book(map.region_name());
  for (const Target& target : targets) {
    const bool section = has_sectors && target.view.scope == Scope::subsector;
    book.add(compose(map, target.view), section ? Book::Level::section : Book::Level::chapter);
    sheet_done();
  }
  return book.finish();
}

}  // namespace

std::vector<std::filesystem::path> write_sheets(const MapContent& map, const SheetOrder& order,
                                                const SheetProgress& progress) {
  const std::vector<Target> targets = list_targets(map, order);
  const std::size_t loose = order.formats.empty() ? 0 : targets.size();
  const auto book_file = (order.folder / book_file_name) += ".pdf";
  std::vector<std::filesystem::path> files;
  for (const Target& target : targets) {
    for (const PictureFormat format : order.formats) files.push_back(target.file(format));
  }
  if (order.bind) files.push_back(book_file);
  for (const auto& file : files) make_folder(file.parent_path());

  std::mutex reporting;
  std::int64_t done = 0;
  const auto sheet_done = [&] {
    const std::scoped_lock lock(reporting);
    progress(++done, static_cast<std::int64_t>(loose + (order.bind ? targets.size() : 0)));
  };
  // The book is the longest job, so it starts first.
  const std::size_t books = order.bind ? 1 : 0;
  parallel_for(books + loose, order.threads, [&](std::size_t job) {
    if (job < books) {
      const bool has_sectors = order.scopes.contains(Scope::sector);
      write_file_atomically(book_file, bound(map, targets, has_sectors, sheet_done));
    } else {
      write_target(map, targets[job - books], order.formats);
      sheet_done();
    }
  });
  return files;
}

PictureFormat format_of(const std::filesystem::path& file) {
  for (const auto format : {PictureFormat::pdf, PictureFormat::svg, PictureFormat::png}) {
    if (upper_case(file.extension().string()) == upper_case(extension_of(format))) return format;
  }
  throw Error(
      ErrorKind::usage,
      fmt::format("cannot draw {}: its name must end in .pdf, .svg or .png", file.string()));
}

void write_route_sheet(const MapContent& map, const std::filesystem::path& file) {
  const PictureFormat format = format_of(file);
  const Scene scene = compose(map, route_view(map));
  write_file_atomically(file, encode(scene, format, map.options().dpi));
}

}  // namespace starlane::render
