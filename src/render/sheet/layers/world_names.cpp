#include <fmt/core.h>

#include <algorithm>

#include "render/sheet/layers/layers.hpp"
#include "render/sheet/symbols.hpp"

namespace starlane::render {
namespace {

constexpr double narrowest_letters = 0.8;
/// In points. Names grow toward this size, as far as their hexes have room.
constexpr double easy_size = 6.5;

/// The free stretch of the row that `text` stands in. The only names in that row are two, four,
/// or more columns away, and each keeps to its half of the way to the next.
Box room_for(const Sheet& sheet, const Text& text, Hex hex) {
  const auto reach = [&](int columns) {
    const bool shared = sheet.map.galaxy().world_at({hex.x + columns, hex.y}).has_value();
    return (shared ? 0.82 : 1.3) * sheet.scale;
  };
  const Box frame = sheet.scene.frame;
  // Few letters reach the top of the box, where the world's own ring may be.
  const Box box = sheet.box_of(text).grown(-0.1 * text.size);
  const double gap = 0.03 * sheet.scale;
  Box row{std::max(text.at.x - reach(-2), frame.left), box.top,
          std::min(text.at.x + reach(2), frame.right), box.bottom};
  row = sheet.taken.free_around(text.at.x, row);
  return {row.left + gap, row.top, row.right - gap, row.bottom};
}

/// First moves the text aside, then narrows its letters, then makes it smaller. It goes in steps,
/// because every look costs Cairo a font.
Text fitted_in_row(const Sheet& sheet, Text text, Hex hex) {
  const Box room = room_for(sheet, text, hex);
  const double most_aside = 0.15 * sheet.scale;
  const double left = std::min(text.at.x - room.left, room.right - text.at.x + (2 * most_aside));
  const double right = std::min(room.right - text.at.x, text.at.x - room.left + (2 * most_aside));
  const double most = std::max(left + right, most_aside);
  while (sheet.box_of(text).width() > most) {
    if (text.squeeze > narrowest_letters + 0.01) {
      text.squeeze -= 0.1;
    } else {
      text.size *= 0.92;
    }
  }
  const double half = sheet.box_of(text).width() / 2;
  text.at.x += std::max(0.0, half - left) - std::max(0.0, half - right);
  return text;
}

/// The space nearest the middle, or `npos`.
std::size_t best_break(const std::string& name) {
  const std::size_t middle = name.size() / 2;
  const std::size_t before = name.rfind(' ', middle);
  const std::size_t after = name.find(' ', middle);
  if (before == std::string::npos || after == std::string::npos) return std::min(before, after);
  return middle - before <= after - middle ? before : after;
}

/// A long name goes on two lines if that leaves it larger.
void write_name(Sheet& sheet, const Text& name, Hex hex) {
  const Text whole = fitted_in_row(sheet, name, hex);
  const std::size_t space = best_break(name.text);
  const double two_line_size = 0.72 * name.size;
  if (sheet.detail() == Detail::close || space == std::string::npos ||
      whole.size * whole.squeeze >= two_line_size) {
    sheet.write(whole);
    return;
  }
  Text line = name;
  line.size = two_line_size;
  line.at.y -= 0.22 * name.size;
  for (const std::string& words : {name.text.substr(0, space), name.text.substr(space + 1)}) {
    line.text = words;
    sheet.write(fitted_in_row(sheet, line, hex));
    line.at.y += 0.97 * line.size;
  }
}

/// The figure beside a world: its margin or distance in a reach, or else its trade number, if any.
std::string side_figure(const MapContent& map, WorldId id) {
  const Subject& subject = map.subject();
  if (!subject.reach) return subject.trade ? std::to_string(subject.trade->worlds[id].wtn) : "";
  const Hex hex = map.galaxy().worlds()[id].hex;
  if (const auto& margins = subject.reach->margins) {
    const auto margin = margins->find(hex);
    if (margin == margins->end()) return {};
    return fmt::format("{:+.1f}", static_cast<double>(margin->second) / 1000);
  }
  const auto weeks = map.weeks_to(hex);
  if (!weeks) return {};
  if (subject.reach->jumps > 1) return weeks_label(*weeks);
  return std::to_string(distance(subject.reach->origin, hex).value);
}

void write_figures(Sheet& sheet, WorldId id) {
  const World& world = sheet.map.galaxy().worlds()[id];
  const Colour colour =
      mix(sheet.theme.ink, sheet.theme.faint_ink, sheet.map.is_out_of_reach(world.hex) ? 1 : 0.4);
  const auto at = [&](Point offset) { return sheet.on_page(centre_of(world.hex) + offset); };
  const Text profile{world.uwp, at({0, 0.412}), 0.1 * sheet.scale, colour};
  sheet.write(profile);
  // Leaves no sliver of a link between name and profile.
  if (!world.name.empty()) sheet.cover_lines(sheet.box_of(profile).moved({0, -0.4 * profile.size}));
  if (const std::string figure = side_figure(sheet.map, id); !figure.empty()) {
    sheet.write_where_clearest(
        {figure, at({0.215, 0.06}), 0.115 * sheet.scale, colour, Face::italic, Align::left},
        {{0, 0.1 * sheet.scale}});
  }
}

}  // namespace

void name_all_worlds(Sheet& sheet) {
  const bool close = sheet.detail() == Detail::close;
  const double size =
      close ? 0.15 * sheet.scale : std::clamp(easy_size, 0.245 * sheet.scale, 0.3 * sheet.scale);
  // The tops of the letters are just below a ring.
  const Point below{0, ((close ? 0.188 : 0.21) * sheet.scale) + (0.76 * size)};
  for (const WorldId id : sheet.worlds) {
    if (close) write_figures(sheet, id);
  }
  for (const WorldId id : sheet.worlds) {
    const World& world = sheet.map.galaxy().worlds()[id];
    if (world.name.empty()) continue;
    write_name(sheet, name_of(sheet, world, sheet.on_page(world.hex) + below, size), world.hex);
  }
}

}  // namespace starlane::render
