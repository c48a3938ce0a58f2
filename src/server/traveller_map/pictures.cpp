#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

#include "api/common/sheet.hpp"
#include "campaign/maps/subject.hpp"
#include "render/cutout.hpp"
#include "server/traveller_map/areas.hpp"
#include "server/traveller_map/conventions.hpp"
#include "server/traveller_map/handlers.hpp"
#include "server/traveller_map/shared_map.hpp"
#include "server/traveller_map/windows.hpp"
#include "text/file_name.hpp"

namespace starlane::server::traveller_map {
namespace {

using render::Cutout;
using render::HexBlock;
using render::PictureFormat;
using render::Point;

/// The bits of the parameter `options` that we heed.
constexpr int with_sector_lines = 0x01;
constexpr int with_subsector_lines = 0x02;
constexpr int with_borders = 0x30;
constexpr int with_names = 0xC0;

constexpr double usual_scale = 64;
constexpr double longest_side = 32'000;  ///< In pixels. Cairo can paint little more.

struct Style {
  std::string_view name;
  std::string_view theme;
};

constexpr auto styles = std::to_array<Style>({{"poster", "dark"},
                                              {"candy", "dark"},
                                              {"terminal", "dark"},
                                              {"print", "light"},
                                              {"mongoose", "light"},
                                              {"atlas", "mono"},
                                              {"fasa", "mono"},
                                              {"draft", "mono"}});

Style style_in(const Query& query) {
  const std::string name = lower_case(query.lenient("style").value_or("poster"));
  for (const Style& style : styles) {
    if (style.name == name) return style;
  }
  throw Error(ErrorKind::usage,
              "`style` must be poster, print, atlas, candy, draft, fasa, terminal or mongoose");
}

double scale_in(const Query& query, double otherwise) {
  return std::clamp(decimal_in(query, "scale", otherwise), 1.0 / 128, 512.0);
}

render::Layers layers_in(const Query& query, int usual_options) {
  const int options = number_in(query, "options", usual_options);
  return {.hexes = !flag_in(query, "nogrid"),
          .subsector_lines = (options & with_subsector_lines) != 0,
          .sector_lines = (options & with_sector_lines) != 0,
          .borders = (options & with_borders) != 0,
          .charted_routes = flag_in(query, "routes", true),
          .area_names = (options & with_names) != 0};
}

PictureFormat picture_format_in(const Exchange& exchange) {
  std::string asked = lower_case(exchange.query.lenient("accept").value_or(""));
  std::ranges::replace(asked, ' ', '+');  // The plus of "svg+xml" is seldom escaped.
  for (const PictureFormat format : {PictureFormat::svg, PictureFormat::pdf}) {
    const std::string_view type = api::media_type_of(format);
    if (asked == type || exchange.request.headers.get("accept") == type) return format;
  }
  return PictureFormat::png;
}

/// To ignore one of these would give a client another picture than it reckons with.
void refuse_what_is_not_offered(const Query& query) {
  for (const char* name : {"hrotation", "clampar", "datauri"}) {
    if (flag_in(query, name))
      throw Error(ErrorKind::usage, fmt::format("this server does not offer `{}`", name));
  }
}

/// `cutout` lacks only its size, which is `pixels` on an ordinary screen.
Reply picture_reply(Exchange& exchange, const api::OpenRun& run, Cutout cutout, Point pixels) {
  const Query& query = exchange.query;
  refuse_what_is_not_offered(query);
  const PictureFormat format = picture_format_in(exchange);
  if (const double ratio = std::nearbyint(10 * decimal_in(query, "dpr", 1)) / 10;
      format == PictureFormat::png && ratio > 0) {
    cutout.enlargement *= std::min(ratio, 2.0);
    pixels = pixels * std::min(ratio, 2.0);
  }
  if (std::max(pixels.x, pixels.y) > longest_side) {
    throw Error(
        ErrorKind::limit,
        fmt::format("a picture may have {} pixels a side; take a smaller `scale`", longest_side));
  }
  cutout.width = std::max(1, static_cast<int>(pixels.x));
  cutout.height = std::max(1, static_cast<int>(pixels.y));
  if (format == PictureFormat::png)
    api::expect_few_pixels(pixels.x * pixels.y, "take a smaller `scale`, or SVG or PDF");

  const auto map = shared_map(
      exchange, run, {style_in(query).theme, flag_in(query, "trade"), flag_in(query, "mains")});
  Reply reply = reply_with(api::media_type_of(format),
                           encode(map->content, cutout, format, warnings_to(exchange.observer),
                                  progress_to(exchange.observer)));
  reply.headers.emplace_back(
      "Content-Disposition",
      fmt::format("inline; filename*=UTF-8''{}{}",
                  percent_encoded(text::safe_file_name(cutout.title)), extension_of(format)));
  return reply;
}

Reply jump_map_reply(Exchange& exchange, int usual_jump) {
  const Query& query = exchange.query;
  const api::SharedRun run = run_asked(exchange);
  const Hex centre = location_in(query, run->galaxy()).hex();
  const Parsecs radius = jump_in(query.lenient("jump"), usual_jump, Parsecs{20});
  const Window window = jump_window(centre, radius);
  const bool is_clipped = flag_in(query, "clip", true);
  const Cutout cutout{.title = "Jump map",
                      .corner = window.corner(),
                      .scale = scale_in(query, usual_scale),
                      .block = HexBlock{centre, centre}.grown(radius.value),
                      .radius = radius,
                      .is_cut_out = is_clipped,
                      .has_rim = is_clipped && flag_in(query, "border", true),
                      .layers = layers_in(query, with_borders)};
  return picture_reply(exchange, *run, cutout, window.size_at(cutout.scale));
}

/// From the corner `x1`, `y1` to `x2`, `y2`. It counts as the sheets of as many sectors.
HexBlock rectangle_in(const Query& query, const api::Quotas& quotas) {
  const Hex corner{number_in(query, "x1"), number_in(query, "y1")};
  const HexBlock block =
      HexBlock{corner, corner}.with({number_in(query, "x2"), number_in(query, "y2")});
  const std::int64_t across = ((block.last.x - block.first.x) / sector_columns) + 1;
  const std::int64_t down = ((block.last.y - block.first.y) / sector_rows) + 1;
  api::expect_at_most(across * down, quotas.sheets, "sectors", "sheets");
  return block;
}

}  // namespace

Reply get_jump_map(Exchange& exchange) {
  if (exchange.steps.contains("hex") && !is_hex_number(exchange.steps.at("hex")))
    throw Error(ErrorKind::not_found, "there is nothing at this address");
  take_path_as_query(exchange);
  return jump_map_reply(exchange, 6);
}

Reply get_poster(Exchange& exchange) {
  take_path_as_query(exchange);
  const Query& query = exchange.query;
  if (exchange.steps.contains("hex") && is_hex_number(exchange.steps.at("hex")))
    return jump_map_reply(exchange, 0);

  const api::SharedRun run = run_asked(exchange);
  const bool is_rectangle =
      std::ranges::all_of(std::array{"x1", "y1", "x2", "y2"},
                          [&](const char* name) { return query.lenient(name).has_value(); });
  const Area area = is_rectangle ? Area{"Poster", rectangle_in(query, exchange.workspace.quotas)}
                                 : area_in(query, sector_in(query, run->galaxy()));
  const bool for_compositing = flag_in(query, "compositing");
  Window window = is_rectangle ? window_on(area.block) : poster_window(area.block, for_compositing);
  Cutout cutout{.title = area.title,
                .corner = window.corner(),
                .scale = scale_in(query, usual_scale),
                .block = area.block,
                .layers = layers_in(
                    query, with_sector_lines | with_subsector_lines | with_borders | with_names),
                .quarter_turns = std::max(0, number_in(query, "rotation") % 4)};
  if (!is_rectangle && !for_compositing) {
    if (style_in(query).name == "candy") window.columns += 0.75F;
    cutout.layers.sector_lines = false;
    if (window.rows < sector_rows) cutout.layers.subsector_lines = false;
  }
  Point pixels = window.size_at(cutout.scale);
  if (flag_in(query, "thumb")) {
    constexpr double thumbnail_scale = 16;
    cutout.enlargement = thumbnail_scale / cutout.scale;
    pixels = {std::floor(thumbnail_scale * pixels.x / cutout.scale),
              std::floor(thumbnail_scale * pixels.y / cutout.scale)};
  }
  return picture_reply(exchange, *run, cutout, pixels);
}

Reply get_tile(Exchange& exchange) {
  constexpr int usual_side = 256;
  constexpr double most_pixels = 2048 * 2048;
  constexpr double farthest_tile = 1e9;
  const Query& query = exchange.query;
  const Point pixels{static_cast<double>(number_in(query, "w", usual_side)),
                     static_cast<double>(number_in(query, "h", usual_side))};
  if (pixels.x < 1 || pixels.y < 1 || pixels.x * pixels.y > most_pixels)
    throw Error(ErrorKind::usage, "a tile has from 1 pixel to as many as 2048 by 2048");
  const Point place{decimal_in(query, "x", 0), decimal_in(query, "y", 0)};
  if (place.length() > farthest_tile)
    throw Error(ErrorKind::usage, "`x` and `y` lie beyond all space");
  const double scale = scale_in(query, 0);
  const Cutout cutout{.title = "Tile",
                      .corner = tile_corner(place, pixels, scale),
                      .scale = scale,
                      .layers = layers_in(query, with_sector_lines | with_borders | with_names)};
  return picture_reply(exchange, *run_asked(exchange), cutout, pixels);
}

}  // namespace starlane::server::traveller_map
