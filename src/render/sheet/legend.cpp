#include "render/sheet/legend.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <map>
#include <ranges>
#include <set>

#include "render/content/mains.hpp"
#include "render/drawing/typesetter.hpp"
#include "render/sheet/layers/couriers.hpp"
#include "render/sheet/stop_table.hpp"
#include "render/sheet/symbols.hpp"

namespace starlane::render {
namespace {

constexpr std::size_t most_polities = 7;
/// In the sheet's units. Longer text is set smaller.
constexpr double tallest_paragraph = 60;

/// Sets samples and words from left to right, and starts a new row when one is full.
class Rows {
 public:
  Rows(const Sheet& sheet, Panel& panel) : sheet_(sheet), panel_(panel) {}

  /// Starts a row.
  void heading(const std::string& words, double least_height = 0) {
    pitch_ = std::max(9 * unit_, least_height);
    panel_.height += pitch_;
    indent_ = x_ = 0;
    add_text({words, {}, 5.4 * unit_, sheet_.theme.ink, Face::bold}, 0);
    indent_ = x_ = std::max(x_, 34 * unit_);
  }

  /// Leaves `width` for a sample, writes `words` after it, and returns the sample's middle.
  Point entry(double width, const std::string& words) {
    return add_text({words, {}, 5.4 * unit_, sheet_.theme.ink}, width);
  }

  void line(const Stroke& stroke, const std::string& words) {
    const Point half{std::max(6 * unit_, stroke.width), 0};
    const Point middle = entry((2 * half.x) + stroke.width, words);
    panel_.shapes.push_back({.lines = {{middle - half, middle + half}}, .stroke = stroke});
  }

  Point add_text(Text text, double sample_width) {
    const double lead = sample_width > 0 ? sample_width + (2 * unit_) : 0;
    text = fitted(text, width_ - indent_ - lead, sheet_.scene.font);
    const double width = lead + sheet_.box_of(text).width();
    if (x_ > indent_ && x_ + width > width_) {
      panel_.height += pitch_;
      x_ = indent_;
    }
    const Point middle{x_ + (sample_width / 2), panel_.height - (pitch_ / 2)};
    text.at = {x_ + lead, middle.y + (0.35 * text.size)};
    text.align = Align::left;
    panel_.texts.push_back(text);
    x_ += width + (7 * unit_);
    return middle;
  }

  void paragraph(Text text) {
    text.at = {0, panel_.height + (1.4 * text.size)};
    text.align = Align::left;
    text.wrap = width_;
    while (sheet_.box_of(text).height() > tallest_paragraph * unit_) text.size *= 0.85;
    panel_.height = sheet_.box_of(text).bottom;
    panel_.texts.push_back(text);
  }

  void labelled_paragraph(const std::string& label, const std::string& words) {
    heading(label);
    Text text{words,      panel_.texts.back().at, 5.4 * unit_, sheet_.theme.ink, Face::regular,
              Align::left};
    text.at.x = indent_;
    text.wrap = width_ - indent_;
    while (sheet_.box_of(text).height() > tallest_paragraph * unit_) text.size *= 0.85;
    panel_.height = std::max(panel_.height, sheet_.box_of(text).bottom + unit_);
    panel_.texts.push_back(text);
  }

 private:
  const Sheet& sheet_;
  Panel& panel_;
  double unit_ = sheet_.unit;
  double width_ = sheet_.scene.frame.width();
  double pitch_ = 0;
  double indent_ = 0;
  double x_ = 0;
};

void explain_lines(const Sheet& sheet, Rows& rows, Panel& panel) {
  const FlowBands& flow_bands = sheet.map.flow_bands();
  const bool charted = std::ranges::any_of(
      sheet.sectors, [&](SectorId id) { return !sheet.map.galaxy().sectors()[id].routes.empty(); });
  const bool highlighted = !sheet.map.subject().route.empty();
  if (flow_bands.bands.empty() && !charted && !highlighted) return;
  rows.heading(flow_bands.bands.empty() ? "Lines" : flow_bands.title, 5.2 * sheet.pen());
  for (const Band& band : flow_bands.bands) rows.line(band_stroke(sheet, band), band.label);
  if (charted) rows.line(charted_stroke(sheet, {}), "charted route");
  if (highlighted) rows.line(route_stroke(sheet), "this route");
  if (sheet.map.waypoints().empty()) return;
  const double size = 7 * sheet.unit;
  panel.shapes.push_back(waypoint_marks({rows.entry(1.2 * size, "waypoint")}, size, sheet.theme));
}

void explain_couriers(const Sheet& sheet, Rows& rows, Panel& panel) {
  if (!shows_couriers(sheet)) return;
  rows.heading("Couriers");
  rows.line(courier_stroke(sheet), "link");
  const double radius = 3.2 * sheet.unit;
  panel.shapes.push_back(hub_marks(sheet, {rows.entry(2 * radius, "hub")}, radius));
}

void explain_mains(const Sheet& sheet, Rows& rows) {
  if (!sheet.map.subject().shows_mains) return;
  rows.heading("Jump-1 mains");
  for (const MainBand& band : main_bands_of(sheet.map.options()))
    rows.line({band.colour, 5.5 * sheet.unit}, band.label);
}

void explain_symbols(const Sheet& sheet, Rows& rows, Panel& panel) {
  const double radius = 2.6 * sheet.unit;
  Symbols symbols(sheet.theme, radius);
  Symbols marks(sheet.theme, 1.8 * radius);
  const Point port = rows.entry(2 * radius, "starport");
  symbols.add(Symbol::dry_world, port);
  panel.texts.push_back(starport_letter('A', port, radius, sheet.theme));
  for (const Symbol symbol : {Symbol::wet_world, Symbol::other_oceans, Symbol::asteroids,
                              Symbol::amber_zone, Symbol::red_zone, Symbol::gas_giant,
                              Symbol::naval_base, Symbol::scout_base, Symbol::other_base}) {
    const std::string words(symbol_names[static_cast<std::size_t>(symbol)]);
    const bool small = symbol >= Symbol::gas_giant;
    (small ? marks : symbols).add(symbol, rows.entry((small ? 1.3 : 2.6) * radius, words));
  }
  std::ranges::copy(symbols.shapes(), std::back_inserter(panel.shapes));
  std::ranges::copy(marks.shapes(), std::back_inserter(panel.shapes));
}

void explain_worlds(const Sheet& sheet, Rows& rows, Panel& panel) {
  rows.heading("Worlds");
  if (sheet.detail() != Detail::overview) explain_symbols(sheet, rows, panel);
  const double size = 5.4 * sheet.unit;
  rows.add_text({"A BILLION OR MORE", {}, size, sheet.theme.ink, Face::bold}, 0);
  rows.add_text(name_of(sheet, {.name = "Capital", .remarks = "Cp"}, {}, size), 0);
  if (sheet.detail() != Detail::close) return;
  const Subject& subject = sheet.map.subject();
  if (subject.reach) {
    const char* words = subject.reach->jumps > 1 ? "2: weeks away" : "1: parsecs away";
    if (subject.reach->margins) words = "+1.2: thousands a ton";
    rows.add_text({words, {}, size, sheet.theme.ink, Face::italic}, 0);
  } else if (subject.trade != nullptr) {
    rows.add_text({"9: trade number", {}, size, sheet.theme.ink, Face::italic}, 0);
  }
}

void explain_bands(const Sheet& sheet, const std::vector<ReachBand>& bands, Rows& rows,
                   Panel& panel) {
  for (const ReachBand& band : bands) {
    const Point middle = rows.entry(14 * sheet.unit, band.label);
    const Point half{7 * sheet.unit, 3.5 * sheet.unit};
    panel.shapes.push_back({.rings = {Box::between(middle - half, middle + half).corners()},
                            .fill = band.colour,
                            .stroke = contour_stroke(sheet, band.colour)});
  }
}

void explain_shading(const Sheet& sheet, Rows& rows, Panel& panel) {
  const auto& shading = sheet.map.subject().shading;
  if (!shading) return;
  const auto& bands = sheet.map.shade_bands();
  rows.heading(shading->title + (bands.empty() ? ": no world has this figure" : ", at least"),
               11 * sheet.unit);
  explain_bands(sheet, bands, rows, panel);
}

void explain_reach(const Sheet& sheet, Rows& rows, Panel& panel) {
  const auto& reach = sheet.map.subject().reach;
  if (!reach) return;
  const double unit = sheet.unit;
  const auto& bands = sheet.map.reach_bands();
  const char* measure = reach->margins ? "Margin a ton, at least" : "Weeks of travel, at most";
  rows.heading(bands.empty() ? "Reach" : measure, 11 * unit);
  explain_bands(sheet, bands, rows, panel);
  Symbols origin(sheet.theme, 2 * unit);
  origin.add(Symbol::stop, rows.entry(7 * unit, "origin"));
  std::ranges::copy(origin.shapes(), std::back_inserter(panel.shapes));

  const Point middle = rows.entry(10 * unit, "out of reach");
  if (sheet.view.radius) {
    panel.shapes.push_back({.rings = {placed(hex_corners(), middle, 8.5 * unit)},
                            .fill = out_of_reach_tint(sheet.theme)});
  }
  Symbols out_of_reach(faded(sheet.theme), 2.2 * unit);
  out_of_reach.add(Symbol::dry_world, middle);
  if (sheet.detail() == Detail::overview) {
    panel.shapes.push_back({.circles = {{middle, unit}}, .fill = out_of_reach_speck(sheet.theme)});
  } else {
    std::ranges::copy(out_of_reach.shapes(), std::back_inserter(panel.shapes));
  }
}

/// Only the kinds of change that the sheet shows, and all embargoes.
void explain_changes(const Sheet& sheet, Rows& rows, Panel& panel) {
  const ScenarioMarks& changes = sheet.map.subject().changes;
  std::vector<ChangeMark> marks = change_marks();
  std::erase_if(marks, [&](const ChangeMark& mark) {
    return std::ranges::none_of(changes.*mark.hexes,
                                [&](Hex hex) { return sheet.view.shows(hex); });
  });
  const bool cut = std::ranges::any_of(changes.cuts, [&](const auto& ends) {
    return sheet.view.shows_part_of(ends.first, ends.second);
  });
  if (marks.empty() && !cut && changes.embargoes.empty()) return;

  const double unit = sheet.unit;
  const auto add = [&](const std::vector<Shape>& shapes) {
    panel.shapes.insert(panel.shapes.end(), shapes.begin(), shapes.end());
  };
  rows.heading("Scenario", 12 * unit);
  for (const ChangeMark& mark : marks) {
    add(change_shapes(mark, {rows.entry(12 * unit, std::string(mark.name))}, 9.5 * unit,
                      sheet.theme));
  }
  if (cut) {
    const Point middle = rows.entry(20 * unit, "cut link");
    add(cut_shapes(placed({{-1, 0}, {0, 0}, {1, 0}}, middle, 10 * unit), unit, sheet.theme));
  }
  if (changes.embargoes.empty()) return;
  std::string sides;
  for (const std::string& pair : sheet.map.embargoes()) sides += (sides.empty() ? "" : "; ") + pair;
  rows.add_text({"Embargo between " + sides, {}, 5.4 * unit, sheet.theme.scenario, Face::bold}, 0);
}

void explain_land_gains(const Sheet& sheet, Rows& rows, Panel& panel) {
  std::multimap<std::ptrdiff_t, const LandGain*, std::greater<>> largest;
  for (const LandGain& gain : sheet.map.land_gains()) {
    const auto hexes =
        std::ranges::count_if(gain.hexes, [&](Hex hex) { return sheet.view.shows(hex); });
    if (hexes > 0) largest.emplace(hexes, &gain);
  }
  if (!largest.empty()) rows.heading("Changed hands", 11 * sheet.unit);
  for (const auto& [hexes, gain] : largest | std::views::take(most_polities)) {
    const Point middle = rows.entry(10 * sheet.unit, gain->label);
    panel.shapes.push_back({.rings = {placed(hex_corners(), middle, 8.5 * sheet.unit)},
                            .fill = gain->colour.with_opacity(land_gain_opacity)});
  }
}

void explain_polities(const Sheet& sheet, Rows& rows, Panel& panel) {
  std::map<std::string, std::pair<std::ptrdiff_t, Colour>> areas;
  for (const SectorId sector : sheet.sectors) {
    for (const Territory& territory : sheet.map.territories(sector)) {
      const auto hexes =
          std::ranges::count_if(territory.hexes, [&](Hex hex) { return sheet.view.shows(hex); });
      if (hexes == 0 || territory.name.empty()) continue;
      areas.try_emplace(territory.name, 0, territory.colour).first->second.first += hexes;
    }
  }
  std::multimap<std::ptrdiff_t, std::pair<std::string, Colour>, std::greater<>> largest;
  for (const auto& [name, area] : areas) largest.emplace(area.first, std::pair(name, area.second));
  while (largest.size() > most_polities) largest.erase(std::prev(largest.end()));
  if (largest.empty()) return;
  rows.heading("Polities");
  if (sheet.theme.is_monochrome()) {
    rows.line(frontier_stroke(sheet, sheet.theme.polities.front(), LineStyle::solid), "border");
    for (const auto& [hexes, polity] : largest) rows.entry(0, polity.first);
    return;
  }
  for (const auto& [hexes, polity] : largest) {
    const double half = 2.4 * sheet.unit;
    const auto& [name, colour] = polity;
    panel.shapes.push_back({.rings = {Box::around(rows.entry(2 * half, name), half).corners()},
                            .fill = mix(sheet.theme.paper, colour, 0.15),
                            .stroke = Stroke{mix(sheet.theme.paper, colour, 0.6), half / 3}});
  }
}

std::string stops_in_a_line(const MapContent& map) {
  const std::vector<Hex>& route = map.subject().route;
  std::string stops;
  for (std::size_t stop = 0; stop < route.size(); ++stop) {
    stops += (stops.empty() ? "" : "  ›  ") + map.place_name(route[stop]);
    // A trader may shuttle between two worlds for pages on end.
    std::size_t laps = 1;
    while (stop > 0 && stop + 2 < route.size() && route[stop + 1] == route[stop - 1] &&
           route[stop + 2] == route[stop]) {
      ++laps;
      stop += 2;
    }
    if (laps > 1) stops += " (those two " + std::to_string(laps) + " times)";
  }
  return stops;
}

void explain_route(const Sheet& sheet, Rows& rows, Panel& panel) {
  const Subject& subject = sheet.map.subject();
  if (subject.route.empty()) return;
  if (const auto& itinerary = subject.itinerary) {
    rows.labelled_paragraph("Ship", itinerary->ship);
    rows.labelled_paragraph("Limits", itinerary->limits);
    std::string warnings;
    for (const std::string& each : itinerary->warnings)
      warnings += (warnings.empty() ? "" : " ") + each;
    if (!warnings.empty()) rows.labelled_paragraph("Warnings", warnings);
  }
  if (subject.itinerary && stops_fit_below_map(sheet.map)) {
    add_stop_table(sheet, panel);
  } else {
    rows.paragraph({stops_in_a_line(sheet.map), {}, 6 * sheet.unit, sheet.theme.route, Face::bold});
  }
}

std::string credits(const Sheet& sheet) {
  std::vector<const Sector*> shown;
  for (const SectorId id : sheet.sectors) {
    const Sector& sector = sheet.map.galaxy().sectors()[id];
    if (!HexBlock::of_sector(sector.position).within(sheet.view.block).empty())
      shown.push_back(&sector);
  }
  return credits_line(shown);
}

}  // namespace

std::string credits_line(const std::vector<const Sector*>& sectors) {
  std::set<std::string> said{""};
  std::string text;
  for (const Sector* sector : sectors) {
    if (said.insert(sector->credits).second)
      text += sector->credits + (sector->credits.ends_with('.') ? "  " : ".  ");
  }
  return text + "Drawn by Starlane. Traveller is a trademark of Mongoose Publishing.";
}

Panel legend_of(const Sheet& sheet) {
  Panel panel;
  Rows rows(sheet, panel);
  explain_shading(sheet, rows, panel);
  explain_reach(sheet, rows, panel);
  explain_lines(sheet, rows, panel);
  explain_couriers(sheet, rows, panel);
  explain_mains(sheet, rows);
  explain_worlds(sheet, rows, panel);
  explain_changes(sheet, rows, panel);
  explain_land_gains(sheet, rows, panel);
  explain_polities(sheet, rows, panel);
  explain_route(sheet, rows, panel);
  rows.paragraph({credits(sheet), {}, 4.2 * std::pow(sheet.unit, 0.6), sheet.theme.faint_ink});
  return panel;
}

}  // namespace starlane::render
