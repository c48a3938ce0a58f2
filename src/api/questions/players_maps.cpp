#include <fmt/core.h>

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "api/common/sheet.hpp"
#include "api/common/viewpoint.hpp"
#include "api/questions/run_subject.hpp"
#include "api/state/workspace.hpp"
#include "base/atomic_file.hpp"
#include "campaign/maps/subject.hpp"
#include "galaxy/area_names.hpp"
#include "galaxy/facts.hpp"
#include "render/booklet/booklet.hpp"
#include "render/cutout.hpp"
#include "render/settings.hpp"
#include "report/document/json.hpp"
#include "report/document/row.hpp"
#include "text/file_name.hpp"
#include "text/numbers.hpp"
#include "text/printable.hpp"

namespace starlane::api {
namespace {

/// What a booklet and a picture for a tabletop are both asked with.
struct ChartRequest {
  std::optional<std::string> area;
  bool shows_trade = false;
  bool shows_mains = false;
  std::optional<std::filesystem::path> file;
  render::PictureFormat format = render::PictureFormat::png;
};

void declare_chart_layers(Parameters& parameters, ChartRequest& request) {
  parameters.flag("--trade", request.shows_trade, "Draw the trade too");
  declare_mains(parameters, request.shows_mains);
  declare_theme(parameters);
}

/// `whole` must outlive it.
render::Subject chart_subject(const RunSubject& whole, const ChartRequest& request,
                              Context& context) {
  warn_of_secrets(*whole.run, context);
  render::Subject subject = whole.subject(context.campaign());
  subject.caption = "Trade of " + title_as_asked(*whole.run, context);
  subject.shows_mains = request.shows_mains;
  return request.shows_trade ? std::move(subject) : as_plain_chart(std::move(subject));
}

const Sector& the_only_sector(const Galaxy& galaxy, std::string_view wanted) {
  if (galaxy.sectors().size() == 1) return galaxy.sectors().front();
  std::vector<std::string> names;
  for (const Sector& sector : galaxy.sectors()) names.push_back(sector.name);
  throw usage_error(fmt::format("name {}; this run has {}", wanted, text::short_list(names, 6)));
}

const Sector& sector_holding(const Galaxy& galaxy, SectorPart part) {
  return galaxy.sector_of(to_hex(part.sector, {}));
}

void declare_booklet(Parameters& parameters, ChartRequest& request) {
  parameters.option("SECTOR", request.area, "The sector, unless the run has only one");
  if (parameters.for_command())
    parameters.option("--out FILE", request.file, "The PDF to write (default SECTOR booklet.pdf)");
  declare_chart_layers(parameters, request);
  declare_paper(parameters, "");
}

void answer_booklet(const ChartRequest& request, Context& context) {
  if (request.file && render::format_of(*request.file) != render::PictureFormat::pdf)
    throw usage_error("only a PDF can hold a booklet, so the file's name must end in .pdf");
  const RunSubject whole({}, campaign::CouriersShown::never, context);
  const Galaxy& galaxy = whole.run->galaxy();
  const Sector& sector =
      request.area
          ? sector_holding(galaxy, find_sector_part(galaxy.sectors(), *request.area + " sector"))
          : the_only_sector(galaxy, "a sector");
  const std::int64_t pages = render::count_booklet_pages(galaxy, sector);
  if (!context.is_command())
    expect_at_most(pages, context.workspace().quotas.sheets, "pages", "sheets");
  const render::MapContent map(chart_subject(whole, request, context),
                               render::read_options(context.settings()));
  std::string bytes =
      booklet_pdf(map, sector, warnings_to(context.observer), progress_to(context.observer));
  const std::string stem = sector.name + " booklet";
  if (!context.is_command()) {
    context.outcome.picture = picture_of(std::move(bytes), render::PictureFormat::pdf, stem);
    return;
  }
  const auto file = request.file.value_or(text::safe_file_name(stem) + ".pdf");
  write_file_atomically(file, bytes);
  if (context.output.format == report::Format::table) {
    return context.output.write(
        text::printable(fmt::format("Wrote {}, of {} pages", file.string(), pages)) + '\n');
  }
  report::Table table(context.output, {{"file", "File", report::holds::text}, {"pages", "Pages"}});
  table.row({file.string(), pages});
  table.finish();
}

void declare_tabletop(Parameters& parameters, ChartRequest& request) {
  parameters.option("AREA", request.area, "A sector or a subsector, unless the run has one sector");
  parameters.setting("--hex-pixels N", "map.hex_pixels", "The height of a hex, from 40 to 500");
  if (parameters.form() == Form::data) return;
  if (parameters.for_command()) {
    parameters.option("--out FILE", request.file, "The PNG or SVG to write (default: by its grid)");
  } else {
    using enum render::PictureFormat;
    parameters.choice<render::PictureFormat>("--as KIND", request.format,
                                             {{"png", png}, {"svg", svg}, {"pdf", pdf}},
                                             "The kind of file (default png)");
  }
  declare_chart_layers(parameters, request);
}

render::Cutout tabletop_of(const Galaxy& galaxy, const std::optional<std::string>& area,
                           int hex_pixels) {
  const SectorPart part =
      area ? find_sector_part(galaxy.sectors(), *area)
           : SectorPart{the_only_sector(galaxy, "a sector or a subsector").position};
  const Sector& sector = sector_holding(galaxy, part);
  if (!part.subsector)
    return tabletop_cutout(sector.name, render::HexBlock::of_sector(part.sector), hex_pixels);
  return tabletop_cutout(subsector_name(sector, *part.subsector),
                         render::HexBlock::of_subsector(part.sector, *part.subsector), hex_pixels);
}

/// A virtual tabletop must be told this, to lay its grid over the picture's.
struct TabletopGrid {
  explicit TabletopGrid(const render::Cutout& cutout)
      : TabletopGrid(cutout, cutout.block.value_or(render::HexBlock())) {}
  TabletopGrid(const render::Cutout& cutout, const render::HexBlock& block)
      : columns(block.last.x - block.first.x + 1),
        rows(block.last.y - block.first.y + 1),
        hex_height(static_cast<int>(cutout.scale)),
        column_step(cutout.scale * render::column_pitch),
        hex_width(column_step * 4 / 3),
        first_hex(to_string(local_hex(block.first))),
        first_centre(cutout.centre_of(block.first)) {}

  int columns;
  int rows;
  int hex_height;
  double column_step;
  double hex_width;
  std::string first_hex;
  render::Point first_centre;
};

report::Columns tabletop_columns() {
  namespace holds = report::holds;
  return {{"area", "Area", holds::text},
          {"width", "Width"},
          {"height", "Height"},
          {"columns", "Columns"},
          {"rows", "Rows"},
          {"hex_height", "Hex height"},
          {"hex_width", "Hex width", holds::number},
          {"column_step", "Column step", holds::number},
          {"first_hex", "First hex", holds::text},
          {"first_x", "Its x", holds::number},
          {"first_y", "Its y", holds::number},
          {"file", "File", holds::text.or_null()}};
}

std::string grid_in_words(const render::Cutout& cutout) {
  const TabletopGrid grid(cutout);
  return fmt::format(
      "The picture is {} by {} pixels: {} columns of {} flat-topped hexes, each {} high and {:.2f} "
      "wide. The grid has no offset: hex {} touches the top and left edges, with its centre at "
      "{:.2f}, {:g}. Every second column is half a hex lower.",
      cutout.width, cutout.height, grid.columns, grid.rows, grid.hex_height, grid.hex_width,
      grid.first_hex, grid.first_centre.x, grid.first_centre.y);
}

void write_grid(const report::Output& output, const render::Cutout& cutout,
                const std::optional<std::string>& file) {
  if (output.format == report::Format::table) {
    return output.write(
        fmt::format("Wrote {}\n{}\n", text::printable(file.value_or("")), grid_in_words(cutout)));
  }
  const TabletopGrid grid(cutout);
  const auto exactly = [](double pixels) { return report::Decimal{pixels, 3}; };
  const report::Row row{cutout.title,
                        cutout.width,
                        cutout.height,
                        grid.columns,
                        grid.rows,
                        grid.hex_height,
                        exactly(grid.hex_width),
                        exactly(grid.column_step),
                        grid.first_hex,
                        exactly(grid.first_centre.x),
                        exactly(grid.first_centre.y),
                        file};
  if (output.format == report::Format::json)
    return write_json(output, report::JsonObject().add(tabletop_columns(), row));
  report::Table table(output, tabletop_columns());
  table.row(row);
  table.finish();
}

void answer_tabletop(const ChartRequest& request, Context& context) {
  const render::PictureFormat format =
      request.file ? render::format_of(*request.file) : request.format;
  const render::Options options = render::read_options(context.settings());
  const RunSubject whole({}, campaign::CouriersShown::never, context);
  const render::Cutout cutout = tabletop_of(whole.run->galaxy(), request.area, options.hex_pixels);
  if (context.form == Form::data) return write_grid(context.output, cutout, std::nullopt);

  if (!context.is_command() && format == render::PictureFormat::png)
    expect_few_pixels(1.0 * cutout.width * cutout.height, "take smaller hexes, or a subsector");
  const render::MapContent map(chart_subject(whole, request, context), options);
  std::string bytes =
      encode(map, cutout, format, warnings_to(context.observer), progress_to(context.observer));
  // The name keeps the grid with the picture, wherever that goes.
  const TabletopGrid grid(cutout);
  const std::string stem = fmt::format("{} ({}x{} hexes, {} px)", cutout.title, grid.columns,
                                       grid.rows, grid.hex_height);
  if (!context.is_command()) {
    context.outcome.picture = picture_of(std::move(bytes), format, stem);
    return;
  }
  const auto file = request.file.value_or(text::safe_file_name(stem) + ".png");
  write_file_atomically(file, bytes);
  write_grid(context.output, cutout, file.string());
}

}  // namespace

Questions players_map_questions() {
  return {{.id = "booklet",
           .summary = "Write a sector's booklet, with each subsector's map and list of worlds",
           .bind = answered_by(declare_booklet, answer_booklet),
           .command = "booklet",
           .examples = {"starlane booklet Ishesh",
                        "starlane booklet Ishesh --as-player --theme mono --paper letter"},
           .path = "/runs/{run}/booklet",
           .content = Content::picture,
           .effort = Effort::drawing,
           .details = "It is always a PDF, of at most 35 pages. They count for `serve.sheets`."},
          {.id = "tabletop",
           .summary = "Draw a picture for a virtual tabletop, and state its grid",
           .bind = answered_by(declare_tabletop, answer_tabletop),
           .command = "tabletop",
           .examples = {"starlane tabletop \"Ishesh A\"",
                        "starlane tabletop Ishesh --hex-pixels 100 --theme dark --out scene.png"},
           .path = "/runs/{run}/tabletop",
           .schema = [] { return report::row_of(tabletop_columns()).named("TabletopGrid"); },
           .sheet_of = "picture for a virtual tabletop",
           .details = "This gives the grid alone, in pixels; `/sheet` gives the picture. Hexes are "
                      "flat-topped, and every second column is half a hex lower than the first."}};
}

}  // namespace starlane::api
