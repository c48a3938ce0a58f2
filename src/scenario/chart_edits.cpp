#include "scenario/chart_edits.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstddef>
#include <utility>

#include "formats/line_diagnostic.hpp"
#include "formats/metadata/strict_values.hpp"
#include "formats/metadata/styles.hpp"
#include "galaxy/polity_names.hpp"
#include "starlane/base/error.hpp"
#include "text/fold.hpp"
#include "text/suggest.hpp"
#include "text/tidy.hpp"

namespace starlane::scenario {
namespace {

void take_field(const ChartFields& fields, const std::string& field, std::string& value) {
  if (fields.contains(field)) value = fields.at(field);
}

bool only_removes(const ChartFields& fields) {
  return fields.size() == 1 && fields.contains("remove");
}

/// The sectors have every place that an edit names.
Sector& sector_at(std::span<Sector> sectors, SectorPosition position) {
  const auto sector = std::ranges::find(sectors, position, &Sector::position);
  if (sector == sectors.end())
    throw Error(ErrorKind::not_found, "this galaxy has no sector at " + to_string(position));
  return *sector;
}

void edit_item(std::span<Sector> sectors, SectorPart area, const ChartFields& fields) {
  Sector& sector = sector_at(sectors, area.sector);
  const auto names = [&] {
    return FiledNames{sector.name, sector.abbreviation, sector.subsector_names};
  };
  if (!sector.filed_names) sector.filed_names = names();
  take_field(fields, "name",
             area.subsector ? sector.subsector_names[static_cast<std::size_t>(*area.subsector)]
                            : sector.name);
  take_field(fields, "abbreviation", sector.abbreviation);
  std::erase(sector.other_names, sector.name);
  if (sector.filed_names == names()) sector.filed_names.reset();
}

/// A label that only repeats the polity's name follows it.
void relabel(Border& border, const std::string& old_name, const std::string& name) {
  if (border.stock_label || (!old_name.empty() && border.label == old_name)) {
    border.label = name;
  } else if (!old_name.empty() && border.label == without_province(old_name)) {
    border.label = without_province(name);
  } else {
    return;
  }
  border.stock_label = false;
  border.label_style.lines.clear();
}

/// A sector that does not name a code goes by the nearest that does, so one is enough.
void rename_polity(std::span<Sector> sectors, const std::string& code, const std::string& name) {
  bool is_named = false;
  for (Sector& sector : sectors) {
    if (!sector.allegiances.contains(code) &&
        std::ranges::count(sector.borders, code, &Border::allegiance) == 0) {
      continue;
    }
    const std::string old_name = std::exchange(sector.allegiances[code], name);
    for (auto* areas : {&sector.borders, &sector.regions}) {
      for (Border& border : *areas) {
        if (border.allegiance == code) relabel(border, old_name, name);
      }
    }
    is_named = true;
  }
  if (!is_named && !sectors.empty()) sectors.front().allegiances[code] = name;
}

void edit_item(std::span<Sector> sectors, const PolityCode& polity, const ChartFields& fields) {
  if (fields.contains("name")) rename_polity(sectors, polity.code, fields.at("name"));
  if (!fields.contains("colour")) return;
  for (Sector& sector : sectors) {
    sector.colours[polity.code] = fields.at("colour");
    for (Border& border : sector.borders) {
      if (border.allegiance == polity.code) border.colour = fields.at("colour");
    }
  }
}

void edit_item(std::span<Sector> sectors, LabelAt place, const ChartFields& fields) {
  MapLabel* label = nullptr;
  for (Sector& sector : sectors) {
    if (fields.contains("remove"))
      std::erase_if(sector.labels, [&](const MapLabel& each) { return each.hex == place.hex; });
    const auto found = std::ranges::find(sector.labels, place.hex, &MapLabel::hex);
    if (label == nullptr && found != sector.labels.end()) label = &*found;
  }
  if (label == nullptr && !fields.contains("text")) return;
  if (label == nullptr) {
    label = &sector_at(sectors, sector_position(place.hex)).labels.emplace_back();
    label->hex = place.hex;
  }
  if (fields.contains("text")) label->style.lines.clear();
  take_field(fields, "text", label->text);
  take_field(fields, "colour", label->colour);
  if (fields.contains("size")) label->style.size = formats::label_size(fields.at("size"));
}

void restyle(ChartedRoute& route, const ChartFields& fields) {
  take_field(fields, "allegiance", route.allegiance);
  take_field(fields, "type", route.type);
  take_field(fields, "colour", route.colour);
  if (fields.contains("style")) route.style = formats::line_style(fields.at("style"));
  if (fields.contains("width")) route.width = formats::line_width(fields.at("width"));
}

/// A route over a sector's edge may be listed on both sides.
void edit_item(std::span<Sector> sectors, RouteBetween ends, const ChartFields& fields) {
  const auto is_meant = [&](const ChartedRoute& route) { return joins(route, ends); };
  bool is_charted = false;
  for (Sector& sector : sectors) {
    if (fields.contains("remove")) std::erase_if(sector.routes, is_meant);
    for (ChartedRoute& route : sector.routes) {
      if (!is_meant(route)) continue;
      restyle(route, fields);
      is_charted = true;
    }
  }
  if (is_charted || only_removes(fields)) return;
  std::vector<ChartedRoute>& routes = sector_at(sectors, sector_position(ends.lesser)).routes;
  routes.push_back({.from = ends.lesser, .to = ends.greater});
  restyle(routes.back(), fields);
}

}  // namespace

std::span<const ChartTable> chart_tables() {
  static const std::vector<ChartTable> tables{
      {"areas", R"([areas."Jewell subsector"])", 1, {"name", "abbreviation"}},
      {"polities", "[polities.ZhIN]", 1, {"name", "colour"}},
      {"labels", R"([labels."Spin 0303"])", 1, {"text", "colour", "size", "remove"}},
      {"routes",
       "[routes.Regina.Yori]",
       2,
       {"add", "remove", "style", "colour", "width", "type", "allegiance"}}};
  return tables;
}

const ChartTable* chart_table(std::string_view key) {
  const auto table = std::ranges::find(chart_tables(), key, &ChartTable::key);
  return table == chart_tables().end() ? nullptr : &*table;
}

std::string chart_value(const ChartTable& table, const std::string& field,
                        const std::string& text) try {
  if (std::ranges::count(table.fields, field) == 0)
    throw Error(fmt::format("a field of {} {}", table.key, text::not_one_of(field, table.fields)));
  std::string words = text::tidy_words(text);
  if ((field == "add" || field == "remove") && words != "true")
    throw Error(field + " can only be true");
  const bool is_needed =
      field == "name" || field == "text" || (field == "colour" && table.key == "polities");
  if (is_needed && words.empty()) throw Error(fmt::format("the {} cannot be empty", field));
  if (field == "colour") return formats::strict_colour(words);
  if (field == "size") return std::string(formats::word_for(formats::label_size(words)));
  if (field == "style") return text::fold(formats::word_for(formats::line_style(words)));
  if (field == "width") return fmt::format("{}", formats::line_width(words));
  return words;
} catch (const formats::BadLine& bad) {
  throw Error(bad.what());
}

bool ChartEdits::renames_areas() const {
  return !items.empty() && std::holds_alternative<SectorPart>(items.begin()->first);
}

void ChartEdits::stack(const ChartEdits& later) {
  for (const auto& [item, fields] : later.items) {
    if (fields.contains("remove")) items.erase(item);
    for (const auto& [field, value] : fields) items[item][field] = value;
  }
  for (const auto& [hex, allegiance] : later.paint) paint[hex] = allegiance;
}

void ChartEdits::apply_to(std::span<Sector> sectors) const {
  for (const auto& edit : items)
    std::visit([&](const auto& item) { edit_item(sectors, item, edit.second); }, edit.first);
  for (const auto& [hex, allegiance] : paint)
    sector_at(sectors, sector_position(hex)).painted[hex] = allegiance;
}

bool joins(const ChartedRoute& route, RouteBetween ends) {
  return RouteBetween{std::min(route.from, route.to), std::max(route.from, route.to)} == ends;
}

std::vector<Sector> named_as_filed(std::span<const Sector> sectors) {
  std::vector<Sector> named;
  named.reserve(sectors.size());
  for (const Sector& sector : sectors) {
    const FiledNames filed = sector.filed_names.value_or(
        FiledNames{sector.name, sector.abbreviation, sector.subsector_names});
    named.push_back({.position = sector.position,
                     .name = filed.name,
                     .other_names = sector.other_names,
                     .abbreviation = filed.abbreviation,
                     .subsector_names = filed.subsectors});
  }
  return named;
}

}  // namespace starlane::scenario
