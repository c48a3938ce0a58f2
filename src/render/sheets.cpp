#include "render/sheets.hpp"

#include <fmt/core.h>

#include <mutex>
#include <utility>

#include "base/atomic_file.hpp"
#include "base/parallel.hpp"
#include "render/drawing/letters.hpp"
#include "render/files.hpp"
#include "render/sheet/compose.hpp"
#include "render/sheet/stop_table.hpp"
#include "starlane/base/error.hpp"
#include "text/file_name.hpp"

namespace starlane::render {
namespace {

/// One large PNG can be all the work, so progress goes by parts of a sheet.
constexpr std::int64_t steps_a_sheet = 1000;

std::int64_t steps_in(double share) { return static_cast<std::int64_t>(share * steps_a_sheet); }

/// A sheet that is to be drawn, and where it goes.
struct Target {
  View view;
  std::filesystem::path stem;
  Book::Level level = Book::Level::chapter;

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
    const bool wanted = order.sectors.contains(sector.position) ||
                        (order.sectors.empty() && order.subsectors.empty());
    const bool whole = wanted && order.scopes.contains(Scope::sector);
    const bool in_parts = wanted && order.scopes.contains(Scope::subsector);
    if (whole) targets.push_back({sector_view(map, sector), order.folder / names[id]});
    for (int index = 0; index < subsector_count; ++index) {
      if (!in_parts && !order.subsectors.contains({sector.position, index})) continue;
      const auto name = fmt::format("{:c} {}", 'A' + index, sector.subsector_names[index]);
      targets.push_back({subsector_view(map, sector, index),
                         order.folder / "subsectors" / names[id] / text::safe_file_name(name),
                         whole ? Book::Level::section : Book::Level::chapter});
    }
  }
  return targets;
}

Scene checked_scene(const MapContent& map, const View& view, MissingLetters& missing) {
  Scene scene = compose(map, view);
  missing.look_at(scene);
  return scene;
}

int dpi_of(const MapContent& map, const View& view) {
  return view.scope == Scope::region ? map.options().poster_dpi : map.options().dpi;
}

void write_target(const MapContent& map, const Target& target,
                  const std::set<PictureFormat>& formats, MissingLetters& missing,
                  const std::function<void(std::int64_t steps)>& advance) {
  std::int64_t told = 0;
  const auto tell = [&](double share) {
    const std::int64_t before = std::exchange(told, steps_in(share));
    advance(told - before);
  };
  const int dpi = dpi_of(map, target.view);
  advance(0);
  const Scene scene = checked_scene(map, target.view, missing);
  for (const PictureFormat format : formats) {
    advance(0);
    write_file_atomically(target.file(format), encode(scene, format, dpi, tell));
  }
  tell(1);
}

std::string bound(const MapContent& map, const std::vector<Target>& targets,
                  MissingLetters& missing, const std::function<void()>& sheet_done) {
  Book book(map.region_name());
  for (const Target& target : targets) {
    book.add(checked_scene(map, target.view, missing), target.level);
    sheet_done();
  }
  return book.finish();
}

std::string with_stop_pages(const MapContent& map, const Scene& map_page) {
  Book book(map_page.title);
  book.add(map_page, Book::Level::chapter);
  for (const Scene& page : stop_pages(map, map_page)) book.add(page, Book::Level::section);
  return book.finish();
}

std::string one_sheet(const MapContent& map, const View& view, PictureFormat format,
                      const Warn& warn, const SheetProgress& progress) {
  MissingLetters missing;
  const auto tell = [&](double share) {
    if (progress) progress(steps_in(share), steps_a_sheet);
  };
  tell(0);
  const Scene scene = checked_scene(map, view, missing);
  tell(0);
  const bool has_stop_pages =
      format == PictureFormat::pdf && map.subject().itinerary && !stops_fit_below_map(map);
  std::string bytes =
      has_stop_pages ? with_stop_pages(map, scene) : encode(scene, format, dpi_of(map, view), tell);
  missing.report(warn);
  return bytes;
}

}  // namespace

std::vector<std::filesystem::path> write_sheets(const MapContent& map, const SheetOrder& order,
                                                const SheetProgress& progress, const Warn& warn) {
  const std::vector<Target> targets = list_targets(map, order);
  const std::size_t loose = order.formats.empty() ? 0 : targets.size();
  const auto book_file = (order.folder / book_file_name) += ".pdf";
  std::vector<std::filesystem::path> files;
  for (const Target& target : targets) {
    for (const PictureFormat format : order.formats) files.push_back(target.file(format));
  }
  if (order.bind) files.push_back(book_file);
  for (const auto& file : files) make_folder(file.parent_path());

  MissingLetters missing;
  std::mutex reporting;
  std::int64_t done = 0;
  const auto sheets = static_cast<std::int64_t>(loose + (order.bind ? targets.size() : 0));
  const auto advance = [&](std::int64_t steps) {
    const std::scoped_lock lock(reporting);
    progress(done += steps, sheets * steps_a_sheet);
  };
  // The book is the longest job, so it starts first.
  const std::size_t books = order.bind ? 1 : 0;
  parallel_for(books + loose, order.threads, [&](std::size_t job) {
    if (job < books) {
      write_file_atomically(book_file,
                            bound(map, targets, missing, [&] { advance(steps_a_sheet); }));
    } else {
      write_target(map, targets[job - books], order.formats, missing, advance);
    }
  });
  missing.report(warn);
  return files;
}

std::int64_t count_sheets(const MapContent& map, const SheetOrder& order) {
  return std::ssize(list_targets(map, order));
}

std::string sheets_as_one_file(const MapContent& map, const SheetOrder& order, PictureFormat format,
                               const Warn& warn, const SheetProgress& progress) {
  const std::vector<Target> targets = list_targets(map, order);
  if (targets.size() == 1) return one_sheet(map, targets.front().view, format, warn, progress);
  if (format != PictureFormat::pdf) {
    throw Error(ErrorKind::usage, fmt::format("only a PDF can hold {} sheets", targets.size()));
  }
  MissingLetters missing;
  std::int64_t done = 0;
  std::string bytes = bound(map, targets, missing, [&] {
    if (progress) progress(++done, std::ssize(targets));
  });
  missing.report(warn);
  return bytes;
}

PictureFormat format_of(const std::filesystem::path& file) {
  for (const auto format : {PictureFormat::pdf, PictureFormat::svg, PictureFormat::png}) {
    if (upper_case(file.extension().string()) == upper_case(extension_of(format))) return format;
  }
  throw Error(
      ErrorKind::usage,
      fmt::format("cannot draw {}: its name must end in .pdf, .svg or .png", file.string()));
}

TitledSheet travel_sheet(const MapContent& map, PictureFormat format, const Warn& warn,
                         const SheetProgress& progress) {
  const std::optional<Reach>& reach = map.subject().reach;
  const View view = reach ? reach_view(map, *reach) : route_view(map);
  return {view.title, one_sheet(map, view, format, warn, progress)};
}

}  // namespace starlane::render
