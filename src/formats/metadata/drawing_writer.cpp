#include "formats/metadata/drawing_writer.hpp"

#include <fmt/core.h>

#include <string>
#include <string_view>

#include "formats/metadata/drawing_reader.hpp"
#include "formats/metadata/styles.hpp"
#include "formats/metadata/xml_nodes.hpp"
#include "formats/scan.hpp"

namespace starlane::formats {
namespace {

/// Hexes just outside the sector get columns 00 and 33, and rows 00 and 41.
std::string map_number(Hex hex) {
  const Hex origin = to_hex({}, {0, 0});
  return to_string(LocalHex{hex.x - origin.x, hex.y - origin.y});
}

void set_path(pugi::xml_node element, const Border& border) {
  std::string path;
  for (const Hex hex : border.path) path += (path.empty() ? "" : " ") + map_number(hex);
  set_text(element, path);
}

void add_figure(pugi::xml_node element, const std::string& name, double figure, double usual) {
  if (figure != usual) add_attribute(element, name, fmt::format("{}", figure));
}

void add_line_style(pugi::xml_node element, LineStyle style, LineStyle usual) {
  if (style != usual) add_attribute(element, "Style", std::string(word_for(style)));
}

void add_route_end(pugi::xml_node route, const std::string& end, Hex hex) {
  add_attribute(route, end, to_string(local_hex(hex)));
  add_figure(route, end + "OffsetX", sector_position(hex).x, 0);
  add_figure(route, end + "OffsetY", sector_position(hex).y, 0);
}

std::string with_line_breaks(const std::string& text, const LabelStyle& style) {
  std::string broken;
  for (const std::string& line : style.lines) broken += (broken.empty() ? "" : "\n") + line;
  return style.lines.empty() ? text : broken;
}

}  // namespace

void DrawingWriter::write(const ChartedRoute& route, pugi::xml_node element) const {
  add_route_end(element, "Start", route.from);
  add_route_end(element, "End", route.to);
  add_attribute(element, "Allegiance", route.allegiance);
  add_attribute(element, "Type", route.type);
  add_attribute(element, "Color", route.colour);
  const Stylesheet::Look look = stylesheet_.look("route", style_class(route));
  add_line_style(element, route.style, look.style);
  add_figure(element, "Width", route.width, look.width);
}

void DrawingWriter::write(const Border& border, pugi::xml_node element) const {
  set_path(element, border);
  add_attribute(element, "Allegiance", border.allegiance);
  add_attribute(element, "Color", border.colour);
  const char* kind = is_named(element, "Region") ? "region" : "border";
  add_line_style(element, border.style, stylesheet_.look(kind, border.allegiance).style);
  if (border.label.empty() && !border.stock_label) {
    // Without an allegiance there is no name to hide.
    if (!border.allegiance.empty()) add_attribute(element, "ShowLabel", "false");
    return;
  }
  add_attribute(element, "Label", with_line_breaks(border.label, border.label_style));
  add_attribute(element, "LabelPosition", map_number(border.label_hex));
  if (border.label_style.wrap) add_attribute(element, "WrapLabel", "true");
  add_figure(element, "LabelOffsetX", border.label_style.offset_x, 0);
  add_figure(element, "LabelOffsetY", border.label_style.offset_y, 0);
}

void DrawingWriter::reshape(const Border& border, pugi::xml_node element) {
  set_path(element, border);
  if (border.label.empty() && !border.stock_label) return;
  // Without a position, the label would follow the middle of the path.
  pugi::xml_attribute position = attribute_named(element, "LabelPosition");
  if (position.empty()) {
    add_attribute(element, "LabelPosition", map_number(border.label_hex));
  } else {
    position.set_value(map_number(border.label_hex).c_str());
  }
}

void DrawingWriter::clear(pugi::xml_node element) {
  std::string_view names =
      "Start StartOffsetX StartOffsetY End EndOffsetX EndOffsetY Type Color Style Width ShowLabel "
      "Label LabelPosition WrapLabel LabelOffsetX LabelOffsetY Hex Size Wrap OffsetX OffsetY";
  while (!names.empty()) element.remove_attribute(attribute_named(element, take_until(names, ' ')));
  if (!is_named(element, "Label")) element.remove_attribute(attribute_named(element, "Allegiance"));
}

void DrawingWriter::write(const MapLabel& label, pugi::xml_node element) {
  set_text(element, with_line_breaks(label.text, label.style));
  add_attribute(element, "Hex", map_number(label.hex));
  add_attribute(element, "Color", label.colour);
  if (label.style.size != LabelSize::medium) {
    add_attribute(element, "Size", std::string(word_for(label.style.size)));
  }
  if (label.style.wrap) add_attribute(element, "Wrap", "true");
  add_figure(element, "OffsetX", label.style.offset_x, 0);
  add_figure(element, "OffsetY", label.style.offset_y, 0);
}

}  // namespace starlane::formats
