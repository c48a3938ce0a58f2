#include "store/encoding/sector_json.hpp"

#include <nlohmann/json.hpp>

namespace starlane {

// The library finds these by argument-dependent look-up. The names are part of the file format.
static void to_json(nlohmann::json& json, Hex hex) { json = {hex.x, hex.y}; }
static void from_json(const nlohmann::json& json, Hex& hex) { hex = {json.at(0), json.at(1)}; }
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Border, path, allegiance, colour, label, label_hex)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(ChartedRoute, from, to, allegiance, type, colour)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(MapLabel, hex, text, colour)

namespace store {

SectorJson lists_as_json(const Sector& sector) {
  const auto text = [](const nlohmann::json& json) {
    return json.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
  };
  return {
      .other_names = text(sector.other_names),
      .subsectors = text(sector.subsector_names),
      .allegiances = text(sector.allegiances),
      .drawings =
          text({{"borders", sector.borders}, {"routes", sector.routes}, {"labels", sector.labels}}),
  };
}

bool read_lists(const SectorJson& json, Sector& sector) try {
  nlohmann::json::parse(json.other_names).get_to(sector.other_names);
  nlohmann::json::parse(json.subsectors).get_to(sector.subsector_names);
  nlohmann::json::parse(json.allegiances).get_to(sector.allegiances);
  if (json.drawings.empty()) return true;
  const auto drawings = nlohmann::json::parse(json.drawings);
  drawings.at("borders").get_to(sector.borders);
  drawings.at("routes").get_to(sector.routes);
  drawings.at("labels").get_to(sector.labels);
  return true;
} catch (const nlohmann::json::exception&) {
  return false;
}

}  // namespace store
}  // namespace starlane
