#include "formats/metadata/drawing_reader.hpp"

#include <fmt/core.h>

#include <utility>
#include <vector>

#include "formats/description.hpp"
#include "formats/line_diagnostic.hpp"
#include "formats/metadata/map_hexes.hpp"
#include "formats/metadata/schema.hpp"
#include "formats/metadata/styles.hpp"
#include "formats/metadata/xml_nodes.hpp"
#include "text/tidy.hpp"

namespace starlane::formats {
namespace {

Hex route_end(pugi::xml_node route, const std::string& end) {
  const auto offset = [&](const char* axis) {
    const std::string text = attribute_of(route, end + axis);
    return text.empty() ? 0 : sector_offset(text);
  };
  return placed(map_hex(attribute_of(route, end)), {offset("OffsetX"), offset("OffsetY")});
}

/// The lines of a label that has several. Blank ones only lay out the file, and are dropped.
std::vector<std::string> broken_lines(std::string_view text) {
  std::vector<std::string> lines;
  while (!text.empty()) {
    std::string line = text::tidy_words(take_until(text, '\n'));
    if (!line.empty()) lines.push_back(std::move(line));
  }
  if (lines.size() == 1) lines.clear();
  return lines;
}

std::string own_colour_or(pugi::xml_node item, const Stylesheet::Look& look) {
  std::string own = attribute_of(item, "Color");
  if (own.empty()) own = look.colour;
  return own;
}

}  // namespace

std::string_view style_class(const ChartedRoute& route) {
  if (!route.allegiance.empty()) return route.allegiance;
  // Traveller Map takes a route that says nothing of itself for an Imperial one.
  return route.type.empty() ? std::string_view("Im") : route.type;
}

DrawingReader::DrawingReader(pugi::xml_node sector,
                             const std::map<std::string, std::string>& allegiances, Warn warn)
    : allegiances_(allegiances), warn_(std::move(warn)) {
  std::string rules;
  for (const pugi::xml_node child : sector) {
    if (is_named(child, "Stylesheet")) rules += text_of(child);
  }
  stylesheet_ = Stylesheet(rules);
  for (const std::string& why : stylesheet_.ignored()) {
    warn_(child_named(sector, "Stylesheet"), "a value in the stylesheet is ignored: " + why);
  }
}

template <class T>
T DrawingReader::optional(pugi::xml_node item, std::string_view name, T (*read)(std::string_view),
                          T otherwise) const {
  const std::string text = attribute_of(item, name);
  try {
    if (!text.empty()) return read(text);
  } catch (const BadLine& bad) {
    warn_(item, fmt::format("{} is ignored: {}", name, bad.what()));
  }
  return otherwise;
}

ChartedRoute DrawingReader::route(pugi::xml_node item) const {
  ChartedRoute route{route_end(item, "Start"), route_end(item, "End"),
                     attribute_of(item, "Allegiance"), attribute_of(item, "Type")};
  const Stylesheet::Look look = stylesheet_.look("route", style_class(route));
  route.colour = own_colour_or(item, look);
  route.style = optional(item, "Style", line_style, look.style);
  route.width = optional(item, "Width", line_width, look.width);
  return route;
}

Border DrawingReader::border(pugi::xml_node item) const {
  const std::string path = text_of(item);
  Border border{.path = border_path(split_words(path)),
                .allegiance = attribute_of(item, "Allegiance")};
  const Stylesheet::Look look =
      stylesheet_.look(is_named(item, "Region") ? "region" : "border", border.allegiance);
  border.colour = own_colour_or(item, look);
  border.style = optional(item, "Style", line_style, look.style);
  if (!optional(item, "ShowLabel", truth_value, true)) return border;

  border.label = attribute_of(item, "Label");
  if (border.label.empty() && border.allegiance.empty()) return border;
  border.stock_label = border.label.empty();
  label_by_allegiance(border, allegiances_);
  border.label_hex = optional(item, "LabelPosition", map_hex, middle_of(border.path));
  border.label_style = {.wrap = optional(item, "WrapLabel", truth_value, false),
                        .offset_x = optional(item, "LabelOffsetX", label_offset, 0.0),
                        .offset_y = optional(item, "LabelOffsetY", label_offset, 0.0),
                        .lines = broken_lines(attribute_named(item, "Label").value())};
  return border;
}

MapLabel DrawingReader::label(pugi::xml_node item) const {
  MapLabel label{map_hex(attribute_of(item, "Hex")), text_of(item), attribute_of(item, "Color")};
  if (label.colour == stock_label_colour && attribute_of(item, "Note") == stock_colour_note)
    label.colour.clear();
  label.style = {.size = optional(item, "Size", label_size, LabelSize::medium),
                 .wrap = optional(item, "Wrap", truth_value, false),
                 .offset_x = optional(item, "OffsetX", label_offset, 0.0),
                 .offset_y = optional(item, "OffsetY", label_offset, 0.0),
                 .lines = broken_lines(raw_text_of(item))};
  return label;
}

}  // namespace starlane::formats
