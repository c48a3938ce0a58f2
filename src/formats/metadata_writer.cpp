#include "formats/metadata_writer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <pugixml.hpp>
#include <sstream>

namespace starlane::formats {
namespace {

/// XML has no way to write control characters, not even as references.
std::string xml_text(std::string text) {
  std::ranges::replace_if(text, [](unsigned char c) { return c < ' '; }, ' ');
  return text;
}

pugi::xml_node add_element(pugi::xml_node parent, const char* name, const std::string& text) {
  pugi::xml_node element = parent.append_child(name);
  element.text() = xml_text(text).c_str();
  return element;
}

void add_attribute(pugi::xml_node element, const std::string& name, const std::string& value) {
  if (!value.empty()) element.append_attribute(name.c_str()) = xml_text(value).c_str();
}

/// Hexes just outside the sector get columns 00 and 33, and rows 00 and 41.
std::string number_in(const Sector& sector, Hex hex) {
  const Hex origin = to_hex(sector.position, {0, 0});
  return to_string(LocalHex{hex.x - origin.x, hex.y - origin.y});
}

void add_route_end(pugi::xml_node route, const std::string& end, Hex hex, SectorPosition home) {
  add_attribute(route, end, to_string(local_hex(hex)));
  const auto [x, y] = sector_position(hex);
  if (x != home.x) add_attribute(route, end + "OffsetX", std::to_string(x - home.x));
  if (y != home.y) add_attribute(route, end + "OffsetY", std::to_string(y - home.y));
}

void add_subsectors(pugi::xml_node list, const Sector& sector) {
  char index = 'A';
  for (const std::string& name : sector.subsector_names) {
    if (!name.empty()) add_attribute(add_element(list, "Subsector", name), "Index", {index});
    ++index;
  }
}

void add_border(pugi::xml_node list, const Border& border, const Sector& sector) {
  std::string path;
  for (const Hex hex : border.path) path += (path.empty() ? "" : " ") + number_in(sector, hex);
  const pugi::xml_node element = add_element(list, "Border", path);
  add_attribute(element, "Allegiance", border.allegiance);
  add_attribute(element, "Color", border.colour);
  add_attribute(element, "Label", border.label);
  if (border.label.empty()) {
    add_attribute(element, "ShowLabel", "false");
  } else {
    add_attribute(element, "LabelPosition", number_in(sector, border.label_hex));
  }
}

pugi::xml_node add_route(pugi::xml_node list, const ChartedRoute& route, SectorPosition home) {
  const pugi::xml_node element = list.append_child("Route");
  add_route_end(element, "Start", route.from, home);
  add_route_end(element, "End", route.to, home);
  add_attribute(element, "Allegiance", route.allegiance);
  add_attribute(element, "Type", route.type);
  add_attribute(element, "Color", route.colour);
  return element;
}

void add_label(pugi::xml_node list, const MapLabel& label, const Sector& sector) {
  const pugi::xml_node element = add_element(list, "Label", label.text);
  add_attribute(element, "Hex", number_in(sector, label.hex));
  add_attribute(element, "Color", label.colour);
}

}  // namespace

std::string metadata_xml(const Sector& sector, std::span<const WeightedRoute> more_routes) {
  pugi::xml_document document;
  pugi::xml_node root = document.append_child("Sector");
  add_attribute(root, "Abbreviation", sector.abbreviation);
  add_element(root, "Name", sector.name);
  for (const std::string& name : sector.other_names) add_element(root, "Name", name);
  if (!sector.credits.empty()) add_element(root, "Credits", sector.credits);
  add_element(root, "X", std::to_string(sector.position.x));
  add_element(root, "Y", std::to_string(sector.position.y));
  add_subsectors(root.append_child("Subsectors"), sector);

  const pugi::xml_node allegiances = root.append_child("Allegiances");
  for (const auto& [code, name] : sector.allegiances) {
    add_attribute(add_element(allegiances, "Allegiance", name), "Code", code);
  }
  const pugi::xml_node borders = root.append_child("Borders");
  for (const Border& border : sector.borders) add_border(borders, border, sector);
  const pugi::xml_node routes = root.append_child("Routes");
  for (const ChartedRoute& route : sector.routes) add_route(routes, route, sector.position);
  for (const auto& [route, width] : more_routes) {
    add_attribute(add_route(routes, route, sector.position), "Width", fmt::format("{:.2f}", width));
  }
  const pugi::xml_node labels = root.append_child("Labels");
  for (const MapLabel& label : sector.labels) add_label(labels, label, sector);

  std::ostringstream text;
  document.save(text, "  ", pugi::format_default, pugi::encoding_utf8);
  return text.str();
}

}  // namespace starlane::formats
