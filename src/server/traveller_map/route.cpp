#include <fmt/core.h>

#include <algorithm>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "api/state/prepared_ship.hpp"
#include "galaxy/facts.hpp"
#include "server/traveller_map/conventions.hpp"
#include "server/traveller_map/handlers.hpp"
#include "starlane/settings/journey.hpp"
#include "text/fold.hpp"

namespace starlane::server::traveller_map {
namespace {

/// "SECTOR HEX", or the name of a world; of several, the nearest to `near`.
Hex end_called(const api::Geography& geography, const std::string& words, Hex near) {
  const Galaxy& galaxy = geography.space.galaxy();
  const std::string name = text::fold(words);
  const std::size_t space = name.find_last_not_of("0123456789");
  const bool has_hex = space != std::string::npos && name[space] == ' ' && name.size() - space == 5;
  if (const Sector* sector = has_hex ? sector_called(galaxy, name.substr(0, space)) : nullptr) {
    const Hex hex = to_hex(sector->position, hex_numbered(std::stoi(name.substr(space))));
    if (sector_position(hex) != sector->position) {
      throw Error(ErrorKind::usage, fmt::format("\"{}\" is no hex of that sector", words));
    }
    if (galaxy.world_at(hex)) return hex;
  } else if (const auto named = geography.names.named(name); !named.empty()) {
    return std::ranges::min(named, {}, [&](const auto& world) { return distance(world.hex, near); })
        .hex;
  }
  throw Error(ErrorKind::not_found, fmt::format("this galaxy has no world \"{}\"", words));
}

struct RouteRules {
  Parsecs jump;
  bool wild = false;
  bool nored = false;
  bool im = false;
  bool aok = false;
};

/// The server's own ship and limits play no part.
journey::Options options_under(const RouteRules& rules, const PolityLore& lore, int most_states) {
  journey::Options options = settings::default_journey_options();
  options.ship.jump = rules.jump;
  options.limits.wilderness = rules.wild;
  options.limits.avoid_red = rules.nored;
  options.most_states = most_states;
  if (!rules.im) return options;
  std::vector<std::string>& codes = options.limits.only_exact_allegiances;
  codes = {"Im", "XXXX", "??", "--"};
  if (const auto family = lore.families.find("Im"); family != lore.families.end()) {
    codes.insert(codes.end(), family->second.begin(), family->second.end());
  }
  return options;
}

std::vector<Hex> stops_of_route(Exchange& exchange, const api::OpenRun& run,
                                const RouteRules& rules, Hex start, Hex end) {
  if (start == end) return {start};
  if (rules.jump == Parsecs{0}) return {};
  const campaign::TravelGalaxy& travel = run.geography(rules.aok).space;
  const std::string topic = fmt::format("map ship/{} {} {} {} {}", rules.jump.value, rules.wild,
                                        rules.nored, rules.im, rules.aok);
  const auto ship = run.cached(topic, [&] {
    return api::PreparedShip::in_memory(
        travel.galaxy(),
        options_under(rules, travel.lore(), exchange.workspace.quotas.search_states),
        exchange.observer);
  });
  std::vector<Hex> stops;
  const campaign::Answer answer = ship->navigator(exchange.observer)->plan({start, end});
  stops.reserve(answer.journey.stops.size());
  for (const journey::Stop& stop : answer.journey.stops) stops.push_back(stop.hex);
  return stops;
}

void write_map_stops(const report::Output& output, const campaign::TravelGalaxy& travel,
                     const std::vector<Hex>& stops) {
  const Galaxy& galaxy = travel.galaxy();
  report::Table table(output, {{"Sector"},
                               {"SectorX"},
                               {"SectorY"},
                               {"Subsector"},
                               {"Name"},
                               {"Hex"},
                               {"HexX"},
                               {"HexY"},
                               {"UWP"},
                               {"PBG"},
                               {"Zone"},
                               {"AllegianceName"}});
  for (const Hex hex : stops) {
    const World& world = galaxy.worlds()[galaxy.world_at(hex).value_or(WorldId{})];
    const Sector& sector = galaxy.sector_of(hex);
    const LocalHex local = local_hex(hex);
    table.row({sector.name, sector.position.x, sector.position.y, own_subsector_name(sector, hex),
               world.name, to_string(local), local.column, local.row, world.uwp, world.pbg,
               zone_of(world), allegiance_name(galaxy, world, travel.lore())});
  }
  table.finish();
}

}  // namespace

Reply get_route(Exchange& exchange) {
  const auto flag = [&](std::string_view name) { return flag_in(exchange.query, name); };
  const std::string start_name = exchange.query.lenient("start").value_or("");
  const std::string end_name = exchange.query.lenient("end").value_or("");
  if (text::fold(start_name).empty() || text::fold(end_name).empty()) {
    throw Error(ErrorKind::usage, "a route needs `start` and `end`");
  }
  const RouteRules rules{jump_in(exchange.query.lenient("jump"), 2), flag("wild"), flag("nored"),
                         flag("im"), flag("aok")};
  const api::SharedRun run = run_asked(exchange);
  // An end may be an anomaly, whatever `aok` says.
  const api::Geography& geography = run->geography(true);
  const Hex near{number_in(exchange.query, "x"), number_in(exchange.query, "y")};
  const Hex start = end_called(geography, start_name, near);
  const std::vector<Hex> stops =
      stops_of_route(exchange, *run, rules, start, end_called(geography, end_name, near));
  if (stops.empty()) throw Error(ErrorKind::not_found, "there is no route");
  std::string json;
  write_map_stops({report::Format::json, [&](std::string_view more) { json += more; }},
                  geography.space, stops);
  return reply_with(json_type, std::move(json));
}

}  // namespace starlane::server::traveller_map
