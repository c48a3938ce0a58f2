#include "render/atlas/data.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cassert>
#include <cmath>
#include <iterator>
#include <map>
#include <nlohmann/json.hpp>
#include <set>

#include "render/content/area_labels.hpp"
#include "render/content/change_marks.hpp"
#include "render/content/course.hpp"
#include "render/content/main_region.hpp"
#include "render/content/mains.hpp"
#include "render/content/marks.hpp"
#include "starlane/base/error.hpp"
#include "trade/economy.hpp"

namespace starlane::render {
namespace {

using Json = nlohmann::json;

/// It is ASCII, so the encoding that a browser assumes is no matter.
std::string as_text(const Json& json) {
  return json.dump(-1, ' ', true, Json::error_handler_t::replace);
}

long hundredths(double parsecs) { return std::lround(100 * parsecs); }

Json hex_json(Hex hex) { return {hex.x, hex.y}; }

Json hexes_json(const auto& hexes) {
  Json all = Json::array();
  for (const Hex hex : hexes) all.push_back(hex_json(hex));
  return all;
}

Json traffic_json(const trade::Traffic& traffic) {
  return {traffic.routes, traffic.credits, traffic.passengers, traffic.tons};
}

Json booked_json(const trade::WorldTrade& world) {
  const auto exactly = [](trade::Share share) {
    return share.is_whole() ? Json(share.rounded_down()) : Json(share.exact());
  };
  const auto [credits, passengers, tons] = trade::booked_exactly(world);
  return {world.own.routes, exactly(credits), exactly(passengers), exactly(tons)};
}

Json lines_json(const std::vector<Line>& lines) {
  Json all = Json::array();
  for (const Line& line : lines) {
    Json& numbers = all.emplace_back(Json::array());
    for (const auto [x, y] : line) {
      numbers.push_back(hundredths(x));
      numbers.push_back(hundredths(y));
    }
  }
  return all;
}

Json theme_json(const Theme& theme) {
  return {{"paper", to_string(theme.paper)},       {"ink", to_string(theme.ink)},
          {"faint", to_string(theme.faint_ink)},   {"grid", to_string(theme.grid)},
          {"water", to_string(theme.water)},       {"capital", to_string(theme.capital)},
          {"amber", to_string(theme.amber_zone)},  {"red", to_string(theme.red_zone)},
          {"route", to_string(theme.route)},       {"oceans", to_string(theme.other_oceans)},
          {"scenario", to_string(theme.scenario)}, {"gain", to_string(theme.gain)},
          {"loss", to_string(theme.loss)},         {"name", theme.name},
          {"couriers", to_string(theme.couriers)}};
}

Json style_json(LineStyle style) {
  if (style == LineStyle::dashed) return "dashed";
  return style == LineStyle::dotted ? "dotted" : "solid";
}

Json sector_json(const MapContent& map, SectorId id) {
  const Sector& sector = map.galaxy().sectors()[id];
  const Theme& theme = map.options().theme;
  Json json{{"name", sector.name},          {"position", {sector.position.x, sector.position.y}},
            {"credits", sector.credits},    {"subsectors", sector.subsector_names},
            {"territories", Json::array()}, {"routes", Json::array()},
            {"labels", Json::array()},      {"regions", Json::array()}};
  json["abbreviation"] = sector.abbreviation;
  json["aliases"] = sector.other_names;
  if (!sector.abbreviation.empty()) json["aliases"].push_back(sector.abbreviation);
  const auto add_label = [&](const AreaLabel& label) {
    json["labels"].push_back({{"lines", label.lines},
                              {"at", {hundredths(label.at.x), hundredths(label.at.y)}},
                              {"size", label.size},
                              {"colour", to_string(label.colour)}});
  };
  for (const Territory& territory : map.territories(id)) {
    json["territories"].push_back({{"colour", to_string(territory.colour)},
                                   {"rings", lines_json(territory.rings)},
                                   {"frontier", lines_json(territory.frontier)},
                                   {"style", style_json(territory.style)}});
    if (territory.label_hex) add_label(area_label(territory));
  }
  for (const Territory& region : map.regions(id)) {
    json["regions"].push_back({{"colour", to_string(region.colour)},
                               {"opacity", region_opacity},
                               {"rings", lines_json(region.rings)}});
    if (region.label_hex) add_label(area_label(region));
  }
  for (const MapLabel& label : sector.labels) {
    add_label(area_label(label, theme));
    json["labels"].back()["hex"] = hex_json(label.hex);
  }
  for (const ChartedRoute& route : sector.routes) {
    if (charted_width(route) == 0) continue;
    json["routes"].push_back(Json::array({hex_json(route.from), hex_json(route.to),
                                          to_string(charted_colour(route, theme)),
                                          style_json(route.style), charted_width(route)}));
  }
  return json;
}

/// How well the world is known apart from its trade, in powers of ten of that. From afar there is
/// room for few names, and people look for Terra before a busier neighbour.
int renown_of(const World& world) {
  const auto remarks_hold = [&](char bracket) {
    return world.remarks.find(bracket) != std::string::npos;
  };
  const int seat = has_code(world, "Cx") || has_code(world, "Cs") ? 3 : is_capital(world) ? 1 : 0;
  // Square brackets mark the homeworld of a major race, and round ones that of a minor race.
  if (remarks_hold('[')) return seat + 4;
  if (seat == 0) return 0;
  return seat + (remarks_hold('(') ? 1 : 0) + (has_code(world, "An") ? 1 : 0);
}

Json world_json(const MapContent& map, WorldId id) {
  const World& world = map.galaxy().worlds()[id];
  return {world.hex.x,
          world.hex.y,
          world.name,
          world.uwp,
          symbols_of(world),
          is_capital(world) ? 1 : 0,
          is_populous(world) ? 1 : 0,
          map.subject().trade->worlds[id].wtn,
          std::lround(100 * std::log10(1 + static_cast<double>(map.business(id)))),
          renown_of(world),
          map.main_size(id)};
}

Json flow_bands_json(const FlowBands& flow_bands, const Galaxy& galaxy) {
  Json json{{"title", flow_bands.title},
            {"threshold", flow_bands.threshold},
            {"comparison", flow_bands.comparison},
            {"bands", Json::array()},
            {"links", Json::array()}};
  for (const auto& [label, colour, width, least, other_colour, is_loss] : flow_bands.bands) {
    json["bands"].push_back({{"label", label},
                             {"colour", to_string(colour)},
                             {"width", width},
                             {"least", least},
                             {"otherColour", to_string(other_colour)}});
  }
  for (const Flow& flow : flow_bands.flows) {
    json["links"].push_back({hex_json(flow.a), hex_json(flow.b),
                             hundredths(bow_of(galaxy, flow.a, flow.b)), flow.band, flow.volume,
                             traffic_json(flow.traffic)});
  }
  return json;
}

Json main_bands_json(const Options& options) {
  Json json = Json::array();
  for (const auto& [least, label, colour, other_colour] : main_bands_of(options)) {
    json.push_back({{"least", least},
                    {"label", label},
                    {"colour", to_string(colour)},
                    {"otherColour", to_string(other_colour)}});
  }
  return json;
}

Json changes_json(const MapContent& map) {
  const ScenarioMarks& changes = map.subject().changes;
  Json json{{"marks", Json::array()}, {"cuts", Json::array()}, {"embargoes", map.embargoes()}};
  for (const ChangeMark& mark : change_marks()) {
    const std::set<Hex>& hexes = changes.*mark.hexes;
    if (hexes.empty()) continue;
    json["marks"].push_back({{"name", mark.name},
                             {"hexes", hexes_json(hexes)},
                             {"tint", mark.tint},
                             {"area", lines_json({hex_corners()})},
                             {"lines", lines_json(mark.lines)},
                             {"boldLines", lines_json(mark.bold_lines)}});
  }
  for (const auto& [a, b] : changes.cuts) {
    json["cuts"].push_back({{"ends", Json::array({hex_json(a), hex_json(b)})},
                            {"course", lines_json({cut_course(map.galaxy(), a, b)}).front()}});
  }
  json["land"] = Json::array();
  for (const LandGain& gain : map.land_gains()) {
    json["land"].push_back({{"label", gain.label},
                            {"colour", to_string(gain.colour)},
                            {"opacity", land_gain_opacity},
                            {"rings", lines_json(gain.rings)}});
  }
  return json;
}

Json couriers_json(const Galaxy& galaxy, const Couriers& couriers) {
  Json json{{"links", Json::array()}, {"hubs", hexes_json(couriers.hubs)}};
  for (const auto& [a, b] : couriers.links)
    json["links"].push_back({hex_json(a), hex_json(b), hundredths(bow_of(galaxy, a, b))});
  return json;
}

/// An atlas is mostly these, and a tree of JSON values for each would cost more than its text.
/// Each stop of the path is its difference from the one before, which takes fewer digits.
void append_partner(std::string& json, const trade::Route& route, std::span<const WorldId> stops,
                    WorldId start) {
  const auto out = std::back_inserter(json);
  const trade::Traffic& traffic = route.traffic;
  fmt::format_to(out, "[{},{},[{},{},{},{}],[", route.btn, route.parsecs.value, traffic.routes,
                 traffic.credits, traffic.passengers, traffic.tons);
  const auto stop = [&](std::size_t i) {
    return std::int64_t{stops[stops.front() == start ? i : stops.size() - 1 - i].value};
  };
  for (std::size_t i = 1; i < stops.size(); ++i) {
    if (i > 1) json += ',';
    json += fmt::format_int(stop(i) - stop(i - 1)).c_str();
  }
  json += "]]";
}

/// A polity's name or colour may show in any sector.
std::set<SectorId> sectors_drawn_otherwise(const Subject& subject, const Galaxy& earlier) {
  std::set<SectorId> others = sectors_with_other_borders(subject);
  const auto& sectors = subject.galaxy.sectors();
  const auto is_alike = [](const Sector& one, const Sector& other) {
    return one.allegiances == other.allegiances && one.colours == other.colours;
  };
  const bool has_same_polities = std::ranges::equal(sectors, earlier.sectors(), is_alike);
  for (const SectorId id : sectors.ids()) {
    const auto twin = earlier.sector_at(sectors[id].position);
    if (twin && (!has_same_polities || sectors[id] != earlier.sectors()[*twin])) others.insert(id);
  }
  return others;
}

std::string allegiance_text(const MapContent& map, const World& world) {
  const std::string name =
      polity_name(world.allegiance, sector_position(world.hex), map.galaxy().sectors(), map.lore());
  return name.empty() ? world.allegiance : name;
}

}  // namespace

std::string as_script(const std::string& json) {
  // JSON that is ASCII and on one line has nothing else that a string must escape.
  std::string script = "JSON.parse(\"";
  for (const char letter : json) {
    if (letter == '"' || letter == '\\') script += '\\';
    script += letter;
  }
  return script += "\")";
}

std::string atlas_json(const MapContent& map) {
  Json json{{"title", map.region_name()},
            {"caption", map.subject().caption},
            {"font", map.options().font},
            {"theme", theme_json(map.options().theme)},
            {"symbols", symbol_names},
            {"flows", flow_bands_json(map.flow_bands(), map.galaxy())},
            {"sectors", Json::array()},
            {"worlds", Json::array()},
            {"route", hexes_json(map.subject().route)},
            {"changes", changes_json(map)}};
  json["otherTheme"] = theme_json(map.options().other_theme);
  json["mains"] = main_bands_json(map.options());
  const Galaxy& galaxy = map.galaxy();
  json["couriers"] = couriers_json(galaxy, map.subject().couriers);
  for (const SectorId id : galaxy.sectors().ids()) json["sectors"].push_back(sector_json(map, id));
  for (const WorldId id : galaxy.worlds().ids()) json["worlds"].push_back(world_json(map, id));
  const auto [left, top, right, bottom] = main_region(map.subject()).box();
  json["home"] = {{"left", left}, {"top", top}, {"right", right}, {"bottom", bottom}};
  return as_text(json);
}

std::string atlas_couriers_json(const Galaxy& galaxy, const Couriers& couriers) {
  return as_text(couriers_json(galaxy, couriers));
}

std::string atlas_bands_json(std::span<const ReachBand> bands) {
  Json json = Json::array();
  for (const auto& [label, colour, hexes] : bands) {
    json.push_back({{"label", label}, {"colour", to_string(colour)}, {"hexes", hexes_json(hexes)}});
  }
  return as_text(json);
}

std::string atlas_delta_json(const MapContent& map) {
  const std::optional<Baseline>& baseline = map.subject().baseline;
  if (!baseline) throw Error(ErrorKind::usage, "a comparison needs an earlier run");
  const Galaxy& earlier = baseline->galaxy;
  const Galaxy& galaxy = map.galaxy();
  FlowBands flows = map.flow_bands();
  std::erase_if(flows.flows,
                [&](const Flow& flow) { return std::abs(flow.volume) < flows.threshold; });
  Json json{{"title", map.region_name()},
            {"caption", map.subject().caption},
            {"flows", flow_bands_json(flows, galaxy)},
            {"changes", changes_json(map)},
            {"same_worlds",
             std::ranges::equal(earlier.worlds(), galaxy.worlds(), {}, &World::hex, &World::hex)},
            {"worlds", Json::array()},
            {"sectors", Json::array()},
            {"gains", Json::array()}};
  for (const SectorId id : sectors_drawn_otherwise(map.subject(), earlier))
    json["sectors"].push_back(sector_json(map, id));
  std::map<Hex, std::int64_t> gains;
  for (const WorldId id : earlier.worlds().ids()) {
    gains[earlier.worlds()[id].hex] -= trade::port_trade(baseline->trade.worlds[id]);
  }
  for (const WorldId id : galaxy.worlds().ids()) {
    const World& world = galaxy.worlds()[id];
    gains[world.hex] += map.business(id);
    const auto before = earlier.world_at(world.hex);
    if (!before || earlier.worlds()[*before] != world)
      json["worlds"].push_back(world_json(map, id));
  }
  std::vector<std::pair<Hex, std::int64_t>> ranked(gains.begin(), gains.end());
  std::ranges::stable_sort(ranked, {}, &std::pair<Hex, std::int64_t>::second);
  for (const auto& [hex, gain] : ranked) {
    if (std::abs(gain) >= flows.threshold) json["gains"].push_back({hex.x, hex.y, gain});
  }
  return as_text(json);
}

std::string details_json(const MapContent& map, std::span<const WorldRoutes> worlds,
                         const trade::RouteBatch& batch) {
  std::string json = "{";
  std::map<std::string, std::string> allegiances;  // By code, which within a sector is enough.
  for (const auto& [id, routes] : worlds) {
    const World& world = map.galaxy().worlds()[id];
    const trade::WorldTrade& trade = map.subject().trade->worlds[id];
    const auto [allegiance, is_new] = allegiances.try_emplace(world.allegiance);
    if (is_new) allegiance->second = allegiance_text(map, world);
    if (json.size() > 1) json += ',';
    json += fmt::format(R"("{}":[)", id.value);
    for (const Json& fact : Json{world.remarks, allegiance->second, trade.importance, trade.closed,
                                 booked_json(trade), traffic_json(trade.through)}) {
      (json += as_text(fact)) += ',';
    }
    json += '[';
    for (const trade::Route* route : routes) {
      if (route != routes.front()) json += ',';
      append_partner(json, *route, batch.path(*route), id);
    }
    json += "]]";
  }
  return json += '}';
}

}  // namespace starlane::render
