#include <utility>
#include <vector>

#include "server/traveller_map/handlers.hpp"
#include "text/scan.hpp"

namespace starlane::server::traveller_map {
namespace {

namespace holds = report::holds;
using api::Parameter;
using report::Schema;
using Described = std::vector<Parameter>;

Parameter text_parameter(const char* name, const char* help, bool required = false) {
  return {.name = name, .help = help, .required = required};
}

Parameter number_parameter(const char* name, const char* help) {
  return {.name = name, .help = help, .type = holds::integer};
}

api::Binder taking(Described parameters) {
  parameters.push_back(text_parameter("run", "Our addition: the run to ask, if not the default"));
  return described_by(std::move(parameters));
}

api::Binder taking_a_place_and(Parameter other) {
  return taking(
      {text_parameter("sector", "A sector's name or abbreviation"),
       text_parameter("hex", "A hex of that sector"), number_parameter("sx", "Or the sector's X"),
       number_parameter("sy", "And its Y"), number_parameter("hx", "And the hex's column"),
       number_parameter("hy", "And its row"), number_parameter("x", "Or the X in world space"),
       number_parameter("y", "And the Y"), std::move(other)});
}

/// The keys stand between spaces.
Schema keys_of(report::ValueType type, std::string_view keys, bool optional = false) {
  Schema object = report::object_of({});
  while (!keys.empty())
    object.members.push_back({std::string(text::take_until(keys, ' ')), type, "", optional});
  return object;
}

Schema route_schema() {
  return array_of((keys_of(holds::text, "Sector Subsector Name Hex UWP PBG Zone AllegianceName") +
                   keys_of(holds::integer, "SectorX SectorY HexX HexY"))
                      .named("MapStop"));
}

Schema map_worlds_schema() {
  const Schema world =
      keys_of(holds::text,
              "Name Hex UWP PBG Zone Bases Allegiance Stellar Remarks SS LegacyBaseCode Sector "
              "SubsectorName AllegianceName") +
      keys_of(holds::integer, "Worlds Subsector Quadrant WorldX WorldY") +
      keys_of(holds::text, "Ix Ex Cx Nobility SectorAbbreviation", true) +
      keys_of(holds::integer, "ResourceUnits", true);
  return report::object_of({{"Worlds", array_of(world)}}).named("MapWorlds");
}

Schema results_schema() {
  using namespace report;
  const Schema found = dictionary_of(any_of({holds::text, holds::integer}));
  const Schema item =
      object_with_any_of({{"World", found}, {"Subsector", found}, {"Sector", found}});
  return object_of({{"Results", object_of({{"Count", holds::integer}, {"Items", array_of(item)}})}})
      .named("MapResults");
}

}  // namespace

std::span<const OwnQuestion> own_questions() {
  const Parameter sector = text_parameter("sector", "A sector's name or abbreviation");
  const Parameter hex = text_parameter("hex", "A hex of that sector");
  const Parameter radius = number_parameter("jump", "The most parsecs away");
  static const std::vector<OwnQuestion> questions{
      {{.id = "map_route",
        .summary = "Traveller Map: the fewest jumps",
        .bind = taking(
            {text_parameter("start", "The origin", true),
             text_parameter("end", "The destination", true),
             number_parameter("x", "The X of a place near to which names are looked for"),
             number_parameter("y", "And its Y"), number_parameter("jump", "The ship's rating"),
             number_parameter("wild", "1 to stop only where fuel can be scooped"),
             number_parameter("nored", "1 to avoid red zones"),
             number_parameter("im", "1 to stop only at Imperial worlds"),
             number_parameter("aok", "1 to allow stops at anomalies")}),
        .path = "/api/route",
        .schema = route_schema},
       get_route},
      {{.id = "map_jump_worlds",
        .summary = "Traveller Map: the worlds within some parsecs",
        .bind = taking_a_place_and(radius),
        .path = "/api/jumpworlds",
        .schema = map_worlds_schema},
       get_jump_worlds},
      {{.id = "map_coordinates",
        .summary = "Traveller Map: a place in numbers",
        .bind = taking_a_place_and(text_parameter("subsector", "In place of a hex")),
        .path = "/api/coordinates",
        .schema =
            [] { return keys_of(holds::integer, "sx sy hx hy x y").named("MapCoordinates"); }},
       get_coordinates},
      {{.id = "map_search",
        .summary = "Traveller Map: worlds, subsectors and sectors by name",
        .bind = taking(
            {text_parameter("q", "The terms", true),
             text_parameter("types", "Some of worlds, subsectors and sectors, joined by |")}),
        .path = "/api/search",
        .schema = results_schema},
       get_search},
      {{.id = "map_world",
        .summary = "Traveller Map: one world",
        .bind = taking({sector, hex}),
        .path = "/data/{sector}/{hex}",
        .schema = map_worlds_schema},
       get_data},
      {{.id = "map_worlds_around",
        .summary = "Traveller Map: the worlds within some parsecs of a hex",
        .bind = taking({sector, hex, radius}),
        .path = "/data/{sector}/{hex}/jump/{jump}",
        .schema = map_worlds_schema},
       get_data},
  };
  return questions;
}

}  // namespace starlane::server::traveller_map
