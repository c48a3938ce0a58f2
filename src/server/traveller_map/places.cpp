#include <fmt/core.h>

#include <algorithm>
#include <string>
#include <vector>

#include "server/traveller_map/conventions.hpp"
#include "server/traveller_map/handlers.hpp"
#include "server/traveller_map/world_json.hpp"
#include "text/fold.hpp"

namespace starlane::server::traveller_map {
namespace {

/// As it was given, so the hex may lie outside the sector.
struct Location {
  SectorPosition sector;
  LocalHex local;

  Hex hex() const { return to_hex(sector, local); }
};

LocalHex middle_of_subsector(const Sector& sector, const std::string& name) {
  const std::string wanted = text::fold(name);
  const auto& names = sector.subsector_names;
  const auto index =
      static_cast<int>(wanted.size() == 1 && wanted >= "a" && wanted <= "p"
                           ? wanted.front() - 'a'
                           : std::ranges::find(names, wanted, text::fold) - names.begin());
  if (index == std::ssize(names) || wanted.empty()) {
    throw Error(ErrorKind::not_found, fmt::format("{} has no subsector \"{}\"", sector.name, name));
  }
  return {(index % 4 * 8) + 4, (index / 4 * 10) + 5};
}

Location location_in(const Query& query, const Galaxy& galaxy) {
  const auto number = [&](std::string_view name) { return number_in(query, name); };
  if (const auto name = query.lenient("sector")) {
    const Sector& sector = known_sector(galaxy, *name);
    const auto subsector = query.lenient("subsector");
    return {sector.position, subsector && !query.lenient("hex")
                                 ? middle_of_subsector(sector, *subsector)
                                 : hex_numbered(number("hex"))};
  }
  if (query.lenient("sx") && query.lenient("sy")) {
    return {{number("sx"), number("sy")}, {number("hx"), number("hy")}};
  }
  if (query.lenient("x") && query.lenient("y")) {
    const Hex hex{number("x"), number("y")};
    return {sector_position(hex), local_hex(hex)};
  }
  throw Error(ErrorKind::usage, "give `sector`, or `sx` and `sy`, or `x` and `y`");
}

Reply worlds_around(const api::OpenRun& run, Hex centre, Parsecs radius) {
  const campaign::TravelGalaxy& travel = run.geography(true).space;
  std::vector<std::string> worlds;
  for (int y = centre.y - radius.value; y <= centre.y + radius.value; ++y) {
    for (int x = centre.x - radius.value; x <= centre.x + radius.value; ++x) {
      const auto world = travel.galaxy().world_at({x, y});
      if (!world || distance(centre, {x, y}) > radius) continue;
      worlds.push_back(world_json(travel, travel.galaxy().worlds()[*world]).text());
    }
  }
  return json_reply(report::JsonObject().add_json("Worlds", report::json_array(worlds)));
}

}  // namespace

Reply get_jump_worlds(Exchange& exchange) {
  const api::SharedRun run = run_asked(exchange);
  return worlds_around(*run, location_in(exchange.query, run->galaxy()).hex(),
                       jump_in(exchange.query.lenient("jump"), 6));
}

Reply get_data(Exchange& exchange) {
  const api::SharedRun run = run_asked(exchange);
  const Sector& sector = known_sector(run->galaxy(), exchange.steps.at("sector"));
  const std::string& hex = exchange.steps.at("hex");
  if (hex.size() != 4 || hex.find_first_not_of("0123456789") != std::string::npos) {
    throw Error(ErrorKind::not_found, "there is nothing at this address");
  }
  return worlds_around(
      *run, to_hex(sector.position, hex_numbered(std::stoi(hex))),
      exchange.steps.contains("jump") ? jump_in(exchange.steps.at("jump"), 6) : Parsecs{0});
}

Reply get_coordinates(Exchange& exchange) {
  const Location location = location_in(exchange.query, run_asked(exchange)->galaxy());
  return json_reply(report::JsonObject()
                        .add("sx", location.sector.x)
                        .add("sy", location.sector.y)
                        .add("hx", location.local.column)
                        .add("hy", location.local.row)
                        .add("x", location.hex().x)
                        .add("y", location.hex().y));
}

}  // namespace starlane::server::traveller_map
