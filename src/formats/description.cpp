#include "formats/description.hpp"

#include <algorithm>
#include <cassert>

#include "formats/scan.hpp"

namespace starlane::formats {
namespace {

/// Far more than any sector has. It keeps the search for repeats short.
constexpr std::size_t max_other_names = 100;

void fill_if_empty(std::string& text, const std::string& other) {
  if (text.empty()) text = other;
}

template <class T>
void append_all(std::vector<T>& items, const std::vector<T>& more) {
  items.insert(items.end(), more.begin(), more.end());
}

void absorb_extras(ListExtras& extras, const ListExtras& lesser) {
  append_all(extras.opening_comments, lesser.opening_comments);
  append_all(extras.closing_comments, lesser.closing_comments);
  for (const std::string& heading : lesser.headings) {
    if (std::ranges::count(extras.headings, heading) == 0) extras.headings.push_back(heading);
  }
  extras.rows.insert(lesser.rows.begin(), lesser.rows.end());
}

}  // namespace

void Description::add_name(std::string_view name) {
  if (name.empty() || name == sector.name) return;
  if (sector.name.empty()) {
    sector.name = name;
  } else if (sector.other_names.size() < max_other_names &&
             std::ranges::count(sector.other_names, name) == 0) {
    sector.other_names.emplace_back(name);
  }
}

bool Description::name_subsector(std::string_view index, std::string_view name) {
  if (index.size() != 1) return false;
  const auto number = static_cast<std::size_t>(to_upper(index.front()) - 'A');
  if (number >= sector.subsector_names.size()) return false;
  sector.subsector_names[number] = name;
  return true;
}

bool Description::may_lie_at(SectorPosition place) const {
  const bool either_way = y_axis == YAxis::unknown || y_axis == YAxis::undated;
  return !position || position == place ||
         (either_way && SectorPosition{position->x, -position->y} == place);
}

void Description::absorb(const Description& lesser) {
  const Sector& other = lesser.sector;
  if (!position) {
    position = lesser.position;
    y_axis = lesser.y_axis;
  }
  fill_if_empty(data_file, lesser.data_file);
  add_name(other.name);
  for (const std::string& name : other.other_names) add_name(name);
  fill_if_empty(sector.abbreviation, other.abbreviation);
  fill_if_empty(sector.credits, other.credits);
  for (std::size_t i = 0; i < sector.subsector_names.size(); ++i) {
    fill_if_empty(sector.subsector_names[i], other.subsector_names[i]);
  }
  sector.allegiances.insert(other.allegiances.begin(), other.allegiances.end());
  append_all(sector.borders, other.borders);
  append_all(sector.routes, other.routes);
  append_all(sector.labels, other.labels);
  append_all(sector.regions, other.regions);
  append_all(sector.original.documents, other.original.documents);
  absorb_extras(sector.original.list, other.original.list);
  for (Border& border : sector.borders) label_by_allegiance(border, sector.allegiances);
  for (Border& region : sector.regions) label_by_allegiance(region, sector.allegiances);
}

void label_by_allegiance(Border& border, const std::map<std::string, std::string>& allegiances) {
  if (!border.stock_label) return;
  assert(border.label.empty());
  const auto polity = allegiances.find(border.allegiance);
  if (polity == allegiances.end()) return;
  border.label = polity->second;
  border.stock_label = border.label.empty();
}

Sector placed(Sector sector, SectorPosition position) {
  const auto move = [&](Hex& hex) { hex = placed(hex, position); };
  sector.position = position;
  const auto move_border = [&](Border& border) {
    std::ranges::for_each(border.path, move);
    if (!border.label.empty() || border.stock_label) move(border.label_hex);
  };
  std::ranges::for_each(sector.borders, move_border);
  std::ranges::for_each(sector.regions, move_border);
  for (ChartedRoute& route : sector.routes) {
    move(route.from);
    move(route.to);
  }
  for (MapLabel& label : sector.labels) move(label.hex);
  return sector;
}

}  // namespace starlane::formats
