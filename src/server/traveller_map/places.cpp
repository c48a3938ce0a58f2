#include <string>
#include <vector>

#include "server/traveller_map/areas.hpp"
#include "server/traveller_map/conventions.hpp"
#include "server/traveller_map/handlers.hpp"
#include "server/traveller_map/world_json.hpp"

namespace starlane::server::traveller_map {
namespace {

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
  const bool has_jump = exchange.steps.contains("jump");
  const std::string& hex = exchange.steps.at("hex");
  if (!is_hex_number(hex) && !has_jump) return get_world_list(exchange);
  const api::SharedRun run = run_asked(exchange);
  const Sector& sector = known_sector(run->galaxy(), exchange.steps.at("sector"));
  if (!is_hex_number(hex)) throw Error(ErrorKind::not_found, "there is nothing at this address");
  return worlds_around(*run, to_hex(sector.position, hex_numbered(std::stoi(hex))),
                       has_jump ? jump_in(exchange.steps.at("jump"), 6) : Parsecs{0});
}

Reply get_coordinates(Exchange& exchange) {
  take_path_as_query(exchange);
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
